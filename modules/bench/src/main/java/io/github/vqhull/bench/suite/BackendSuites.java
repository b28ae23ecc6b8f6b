package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.PERCENT;
import static io.github.vqhull.bench.report.Figure.Unit.READS;
import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atMost;
import static io.github.vqhull.bench.report.Target.under;

import com.sun.management.ThreadMXBean;
import io.github.vqhull.Backend;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.cli.generate.Shape;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Map;

/** What runs where the best kernel cannot. */
final class BackendSuites {
    private static final long WARM_UP_POINTS = 1 << 24;
    private static final int WARM_UP_CALLS = 100;
    private static final Duration WARM_UP_LIMIT = Duration.ofSeconds(4);

    private BackendSuites() {}

    static void java(Session session) {
        Input input = session.input();
        Race race = session.race();
        Race.Pair read = race.addPair(threads -> Sides.read(input, threads));
        Race.Pair vector = race.addPair(threads -> side(Backend.VECTOR, input, threads));
        if (session.shape() == Shape.CIRCLE) {
            Timing kernel = race.add(side(Backend.NATIVE, input, 1));
            session.start(race, Session.ORDINARY);
            session.report("VECTOR, time over NATIVE's", vector.one().over(kernel), TIMES, atMost(2.5));
            session.reportGain(vector, read);
            return;
        }
        Race.Pair scalar = race.addPair(threads -> side(Backend.SCALAR, input, threads));
        session.start(race, Session.ORDINARY);
        report(session, Backend.VECTOR, vector, read, 2.5);
        report(session, Backend.SCALAR, scalar, read, 6);
    }

    private static void report(Session session, Backend backend, Race.Pair hull, Race.Pair read, double mostReads) {
        session.report(backend + ", time", hull.one().over(read.one()), READS, atMost(mostReads));
        session.reportGain(hull, read);
        session.report(
                backend + ", heap allocated as a share of the input",
                hull.one().isVoid() ? Double.NaN : 100 * allocatedShare(backend, session.input()),
                PERCENT,
                under(1));
    }

    /** One thread, so that the caller's counter sees it all. */
    private static double allocatedShare(Backend backend, Input input) {
        VqHull engine = VqHull.builder().backend(backend).threads(1).build();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long before = threads.getCurrentThreadAllocatedBytes();
        engine.hull(input.columns().points());
        return (double) (threads.getCurrentThreadAllocatedBytes() - before)
                / Columns.POINT_BYTES
                / (double) input.size();
    }

    private static Side side(Backend backend, Input input, int threads) {
        String name = backend == Backend.NATIVE ? Call.INDICES.label() : "VQhull " + backend;
        if (!backend.isAvailable()) {
            return Side.absent(name, threads, input.size(), backend + " cannot run here");
        }
        VqHull engine = VqHull.builder().backend(backend).threads(threads).build();
        Points points = input.columns().points();
        if (backend != Backend.NATIVE) {
            warmUp(engine, points);
        }
        return Sides.indices(name, input, points, engine);
    }

    /**
     * The compiler needs seconds for the Java loops, and their speed stands still while it works on them, so the race
     * would take them for warm too soon.
     */
    static void warmUp(VqHull engine, Points points) {
        Points some = points.slice(0, Math.min(points.size(), WARM_UP_POINTS));
        long start = System.nanoTime();
        for (int call = 0; call < WARM_UP_CALLS && System.nanoTime() - start < WARM_UP_LIMIT.toNanos(); call++) {
            engine.hull(some);
        }
    }

    static void avx2(Session session) {
        Input input = session.input();
        VqHull engine = session.run().engine();
        String name = "VQhull on AVX2";
        try (Remote capped = Remote.vqhull(input, session.run().folder(), Map.of("VQHULL_ISA", "avx2"))) {
            Race race = session.race();
            Timing read = race.add(Sides.read(input, 1));
            Timing hull = race.add(
                    switch (engine.instructionSet()) {
                        case "avx512" -> capped.vqhull(name, Call.INDICES, 1);
                        case "avx2" ->
                            Sides.indices(name, input, input.columns().points(), Call.INDICES.engine(1));
                        default -> Side.absent(name, 1, input.size(), "no native kernel with AVX2 runs here");
                    });
            session.start(race, Session.ORDINARY);
            session.report("time", hull.over(read), READS, SpeedSuites.FEW_READS_ON_AVX2);
        }
    }
}
