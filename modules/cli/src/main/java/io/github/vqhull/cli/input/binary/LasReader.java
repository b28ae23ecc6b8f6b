package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.INT32;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Relay;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads LAS and LAZ. The stored integers of a LAS file go to the engine where they lie, unless they are grouped or some are withheld. */
public final class LasReader {
    /** The byte of a point record that holds the withheld flag, in every point format. */
    private static final int FLAGS_AT = 15;

    /** Enough to be worth another thread. */
    private static final int BLOCK_POINTS = 1 << 20;

    /** What a thread takes at a time, if the points must be copied. */
    private static final int PART_POINTS = 1 << 16;

    private LasReader() {}

    /** The format counts a point that is marked as withheld as deleted. */
    public static void read(Source source, boolean keepWithheld, PointSink sink) throws IOException {
        MemorySegment file = source.map();
        LasHeader header = LasHeader.of(file, source);
        sink.declare(LasCrs.of(file, header), source.name());
        int withheldBit = keepWithheld ? 0 : header.withheldBit();
        List<LasField> fields = LasField.named(sink.request().groupColumns(), file, header, source);
        LasPoints points = new LasPoints(fields, header.count(), source.progress(), sink);
        sink.useGrid(header.grid());
        if (header.compressed()) {
            LazReader.read(file, header, withheldBit != 0, source, points, sink);
        } else {
            readRecords(file, header, withheldBit, source, points, sink);
        }
        sink.useGrid(Grid.IDENTITY);
        long withheld = points.withheld();
        if (withheld > 0) {
            sink.note(String.format(
                    Locale.ROOT,
                    "%s: left out %,d of %,d points, which are marked as withheld. Use --keep-withheld to keep them.",
                    source.name(),
                    withheld,
                    header.count()));
        }
    }

    private static void readRecords(
            MemorySegment file, LasHeader header, int withheldBit, Source source, LasPoints points, PointSink sink)
            throws IOException {
        long first = header.pointsAt();
        long held = (header.pointsEnd() - first) / header.recordBytes();
        if (header.count() > held) {
            throw source.refuse(
                    "is cut short: the header claims " + header.count() + " points, but the file holds " + held + ".");
        }
        if (header.count() < held) {
            sink.note(source.name() + ": there is room for " + held + " points, but only the " + header.count()
                    + " that the header counts are read.");
        }
        if (header.count() == 0) {
            return;
        }
        int threads = sink.request().threads();
        if (points.fields().isEmpty() && (withheldBit == 0 || !anyHas(withheldBit, file, header, threads))) {
            Points stored =
                    Points.strided(file, INT32, first, first + Integer.BYTES, header.recordBytes(), header.count());
            sink.addAll(stored, header.grid(), source);
            return;
        }
        List<Long> starts = LongStream.iterate(0, from -> from < header.count(), from -> from + PART_POINTS)
                .boxed()
                .toList();
        Relay.run(Relay.each(starts), Math.min(threads, starts.size()), () -> (from, lane) -> {
            long to = Math.min(header.count(), from + PART_POINTS);
            for (long next = from; next < to; ) {
                LasPoints.Load load = points.newLoad(to - next);
                for (; !load.isFull(); next++) {
                    long at = first + next * header.recordBytes();
                    for (int i = 0; i < points.fields().size(); i++) {
                        load.set(i, points.fields().get(i).bits(file, at));
                    }
                    boolean withheld = (file.get(JAVA_BYTE, at + FLAGS_AT) & withheldBit) != 0;
                    load.add(file.get(INT32, at), file.get(INT32, at + Integer.BYTES), withheld);
                }
                load.passTo(lane);
            }
        });
    }

    private static boolean anyHas(int bit, MemorySegment file, LasHeader header, int threads) {
        int runs = Math.clamp(header.count() / BLOCK_POINTS, 1, threads);
        long step = Math.ceilDiv(header.count(), runs);
        IntStream all = IntStream.range(0, runs);
        return (runs > 1 ? all.parallel() : all)
                .anyMatch(run -> anyHas(bit, file, header, run * step, Math.min(header.count(), (run + 1) * step)));
    }

    private static boolean anyHas(int bit, MemorySegment file, LasHeader header, long from, long to) {
        int stride = header.recordBytes();
        long end = header.pointsAt() + to * stride;
        for (long at = header.pointsAt() + from * stride + FLAGS_AT; at < end; at += stride) {
            if ((file.get(JAVA_BYTE, at) & bit) != 0) {
                return true;
            }
        }
        return false;
    }
}
