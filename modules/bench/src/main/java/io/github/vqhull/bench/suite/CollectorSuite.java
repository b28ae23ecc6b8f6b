package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.MILLISECONDS;

import io.github.vqhull.Backend;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.SafepointProbe;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.report.Target;
import java.util.List;
import java.util.Optional;

/** How long a hull of heap arrays can keep the collector waiting. */
final class CollectorSuite {
    private static final Target FEW_MILLISECONDS = Target.atMost(5);
    private static final double MOST_SPIN_SECONDS = 2;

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
        System.gc();
        SafepointProbe probe = new SafepointProbe(session.run().folder());
        SafepointProbe floor = new SafepointProbe(session.run().folder());
        Race race = session.race();
        Timing hull = race.add(Sides.hull("VQhull, probed", input, 1, () -> probe.during(() -> engine.hull(arrays))));
        race.add(new Side("A busy loop, probed", Side.Role.YARDSTICK, 1, input.size(), watch -> {
            watch.time(() -> floor.during(() -> spin(Math.min(hull.best(), MOST_SPIN_SECONDS))));
            return Optional.empty();
        }));
        session.start(race, Session.SLOW);
        double wait = hull.isVoid() ? Double.NaN : probe.longestMilliseconds();
        session.report("longest wait", wait, MILLISECONDS, FEW_MILLISECONDS);
        session.report("the same for a busy loop", floor.longestMilliseconds(), MILLISECONDS);
    }

    /** Stops for a safepoint at once, so any wait for it is the machine's own. */
    private static boolean spin(double seconds) {
        long start = System.nanoTime();
        while ((double) (System.nanoTime() - start) / 1e9 < seconds) {
            Thread.onSpinWait();
        }
        return true;
    }
}
