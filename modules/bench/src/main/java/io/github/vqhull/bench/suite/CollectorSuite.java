package io.github.vqhull.bench.suite;

import io.github.vqhull.Backend;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.report.Figure;
import io.github.vqhull.bench.report.Target;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * How long a hull of heap arrays can keep the collector waiting. A collection starts by bringing every thread to a
 * safepoint. So does taking all stack traces, which does little else, so another thread times that over and over.
 */
final class CollectorSuite {
    private static final long PROBE_PAUSE_NANOS = 500_000;
    private static final Target FEW_MILLISECONDS = Target.atMost(5);

    private long longestNanos;
    private int calls;

    private CollectorSuite() {}

    static void measure(Session session) {
        Input input = session.input();
        Points arrays = Points.of(
                input.columns().xArray(0, input.size()), input.columns().yArray(0, input.size()));
        for (Backend backend : List.of(Backend.NATIVE, Backend.VECTOR)) {
            if (backend.isAvailable()) {
                session.begin(backend.toString());
                measure(session, VqHull.builder().backend(backend).threads(1).build(), arrays);
            }
        }
    }

    private static void measure(Session session, VqHull engine, Points arrays) {
        Input input = session.input();
        if (engine.backend() != Backend.NATIVE) {
            BackendSuites.warmUp(engine, arrays);
        }
        System.gc(); // now, so that no real collection is taken for a wait
        CollectorSuite probe = new CollectorSuite();
        Race race = session.race();
        Timing hull = race.add(Sides.hull("VQhull, probed", input, 1, () -> probe.during(() -> engine.hull(arrays))));
        session.start(race, Session.SLOW);
        session.report(
                "longest wait",
                hull.isVoid() ? Double.NaN : (double) probe.longestNanos / 1e6,
                Figure.Unit.MILLISECONDS,
                FEW_MILLISECONDS);
    }

    private <T> T during(Callable<T> work) throws Exception {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Long> longest =
                CompletableFuture.supplyAsync(() -> longestWait(done), Thread.ofPlatform()::start);
        try {
            return work.call();
        } finally {
            done.set(true);
            long nanos = longest.join();
            // The first call loads the probe's own classes, and counts only if it is the only one.
            longestNanos = ++calls <= 2 ? nanos : Math.max(longestNanos, nanos);
        }
    }

    private static long longestWait(AtomicBoolean done) {
        long longest = 0;
        do {
            long start = System.nanoTime();
            var _ = Thread.getAllStackTraces();
            longest = Math.max(longest, System.nanoTime() - start);
            LockSupport.parkNanos(PROBE_PAUSE_NANOS);
        } while (!done.get());
        return longest;
    }
}
