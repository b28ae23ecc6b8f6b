package io.github.vqhull.cli.input.binary;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.gather.Gatherer;
import io.github.vqhull.cli.gather.Grid;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Where the points of a mapped file lie. They are hulled in place, except on machines where the first touch of a mapped
 * page costs several times as much as copying it, as under a hypervisor that shadows page tables. The hull is the same.
 */
record Records(ValueLayout element, long xAt, long yAt, long stride, long count) {
    /** Stays in a core's cache between the copy and the engine's pass. */
    private static final int BLOCK_BYTES = 1 << 20;

    /** Below this, no choice saves as much as making it costs. */
    private static final long LEAST_BYTES = 1 << 26;

    private static final int TRIALS = 4;

    /** Copying must win by this factor, since the engine's pass comes on top of it. */
    private static final int MARGIN = 3;

    /** With more than one vertex in so many points, the engine does better with all points at once. */
    private static final int POINTS_PER_VERTEX = 64;

    void addTo(Gatherer gatherer, Source source, MemorySegment file, Grid grid) throws IOException {
        Points stored = Points.strided(file, element, xAt, yAt, stride, count);
        Path path = source.plainFile();
        Optional<Hull> hull = Optional.empty();
        if (path != null && count * stride >= LEAST_BYTES && yAt - xAt + element.byteSize() <= stride) {
            try (FileChannel channel = FileChannel.open(path)) {
                if (isSlowToTouch(file, channel)) {
                    hull = hullInBlocks(channel, gatherer.oneThread(), gatherer.threads(), source.progress());
                }
            }
        }
        if (hull.isPresent()) {
            gatherer.addHulled(stored, hull.get(), grid);
        } else {
            gatherer.addAll(stored, grid, source.name(), source.progress());
        }
    }

    /** Each block is read first, so a file that is not cached never counts against the mapping. */
    private static boolean isSlowToTouch(MemorySegment file, FileChannel channel) throws IOException {
        long reading = Long.MAX_VALUE;
        long touching = Long.MAX_VALUE;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment block = arena.allocate(BLOCK_BYTES);
            for (int trial = 1; trial <= TRIALS; trial++) {
                long at = file.byteSize() / (TRIALS + 1) * trial;
                long start = System.nanoTime();
                fill(block.asByteBuffer(), channel, at);
                long middle = System.nanoTime();
                MemorySegment.copy(file, at, block, 0, BLOCK_BYTES);
                touching = Math.min(touching, System.nanoTime() - middle);
                reading = Math.min(reading, middle - start);
            }
        }
        return touching > MARGIN * reading;
    }

    /** Gives each thread a run of records. Returns nothing if the points need the mapping, which alone reports. */
    Optional<Hull> hullInBlocks(FileChannel channel, VqHull engine, int threads, Progress progress) {
        int runs = Math.clamp(count * stride / BLOCK_BYTES, 1, Math.min(threads, 64));
        Thread caller = Thread.currentThread();
        List<Optional<HullAccumulator>> parts = IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> accumulate(channel, engine, count * run / runs, count * (run + 1) / runs, done -> {
                    if (Thread.currentThread().equals(caller)) {
                        progress.update(done * runs, count);
                    }
                }))
                .toList();
        if (parts.contains(Optional.empty())) {
            return Optional.empty();
        }
        HullAccumulator all = parts.getFirst().orElseThrow();
        parts.subList(1, runs).forEach(part -> all.merge(part.orElseThrow()));
        return Optional.of(all.hull());
    }

    private Optional<HullAccumulator> accumulate(
            FileChannel channel, VqHull engine, long from, long to, LongConsumer done) {
        HullAccumulator running = engine.accumulator();
        long step = BLOCK_BYTES / stride;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment block = arena.allocate(BLOCK_BYTES, 64);
            ByteBuffer bytes = block.asByteBuffer();
            Points full = Points.strided(block, element, 0, yAt - xAt, stride, step);
            for (long at = from; at < to; at += step) {
                long size = Math.min(step, to - at);
                fill(bytes.clear().limit((int) (size * stride)), channel, xAt + at * stride);
                running.add(size == step ? full : full.slice(0, size));
                if (at == from && running.hull().size() * POINTS_PER_VERTEX > step) {
                    return Optional.empty();
                }
                done.accept(at + size - from);
            }
            return Optional.of(running);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static void fill(ByteBuffer bytes, FileChannel channel, long at) throws IOException {
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, at + bytes.position()) < 0) {
                throw new EOFException("it shrank meanwhile");
            }
        }
    }
}
