package io.github.vqhull.bench.suite;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.HugePages;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.input.Team;
import io.github.vqhull.bench.measure.MemoryPass;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.peer.Call;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The sides that several suites enter. */
final class Sides {
    static final String AUTHORS = "Authors' library";

    /** From this many vertices on, results are large enough that dead ones must not pile up. */
    private static final long LARGE_HULL = 1 << 20;
    /** About how many vertices' memory the cleaner gives back in a millisecond. */
    private static final long FREED_PER_MILLISECOND = 400_000;
    /** What a call may use beside its result, and a margin. */
    private static final long TOUCHED_BYTES_PER_POINT = Columns.POINT_BYTES / 2;
    /** Linux starts to report free pages to a hypervisor after two seconds. */
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private Sides() {}

    static Side read(Input input, int threads) {
        return read(input.columns().xs(), input.columns().ys(), input.size(), threads);
    }

    static Side read(MemorySegment x, MemorySegment y, long points, int threads) {
        return pass("One read", Side.Role.READ, threads, points, () -> MemoryPass.read(x, y, threads));
    }

    /** Warms up before every run, since a class that another side loads can undo the pass's compilation. */
    static Side pass(String name, Side.Role role, int threads, long points, Callable<?> work) {
        return new Side(name, role, threads, points, watch -> {
            MemoryPass.warmUp();
            watch.time(work);
            return Optional.empty();
        });
    }

    static Side indices(Input input, int threads) {
        return indices(Call.INDICES.label(), input, input.columns().points(), Call.INDICES.engine(threads));
    }

    static Side indices(String name, Input input, Points points, VqHull engine) {
        return hull(name, input, engine.threads(), () -> engine.hull(points));
    }

    static Side hull(String name, Input input, int threads, Callable<Hull> work) {
        return new Side(name, Side.Role.VQHULL, threads, input.size(), watch -> {
            collectResults(input);
            touchFreeMemory(input);
            return input.answer().faultIn(Ring.of(watch.time(work)), Answer.Match.INDICES);
        });
    }

    /** With indices, on memory that has been free for long enough that a hypervisor may have taken it away. */
    static Side indicesAfterPause(Input input) {
        VqHull engine = Call.INDICES.engine(1);
        Points points = input.columns().points();
        return new Side(Call.INDICES.label() + " after a pause", Side.Role.VQHULL, 1, input.size(), watch -> {
            collectResults(input);
            if (hasLargeHull(input)) {
                Thread.sleep(PAUSE);
            }
            return input.answer().faultIn(Ring.of(watch.time(() -> engine.hull(points))), Answer.Match.INDICES);
        });
    }

    /** Works on a fresh copy each time, which is made off the stopwatch. */
    static Side inPlace(Call call, Input input, Columns scratch, int threads) {
        VqHull engine = call.engine(threads);
        return new Side(call.label(), Side.Role.VQHULL, threads, input.size(), watch -> {
            scratch.copyFrom(input.columns());
            return input.answer().faultIn(watch.time(() -> call.hull(engine, scratch)), call.match());
        });
    }

    /** Frees earlier results now, so that they neither fill the memory nor are freed on the stopwatch. */
    static void collectResults(Input input) throws InterruptedException {
        if (hasLargeHull(input)) {
            System.gc();
            Thread.sleep(input.answer().vertices() / FREED_PER_MILLISECOND);
        }
    }

    /**
     * A virtual machine may hand its free pages to the host, and then needs seconds to get a gigabyte back. Sides that
     * work in place pay that for their copy, off the stopwatch, and so does this one. It still faults its pages in.
     */
    private static void touchFreeMemory(Input input) {
        if (hasLargeHull(input)) {
            try (Arena arena = Arena.ofShared()) {
                long bytes = input.answer().bytes() + input.size() * TOUCHED_BYTES_PER_POINT;
                MemorySegment memory = HugePages.allocate(arena, bytes);
                Team.run(
                        memory.byteSize(),
                        (from, to) -> memory.asSlice(from, to - from).fill((byte) 1));
            }
        }
    }

    private static boolean hasLargeHull(Input input) {
        return input.answer().vertices() >= LARGE_HULL;
    }
}
