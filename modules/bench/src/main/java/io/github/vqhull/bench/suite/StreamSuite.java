package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atMost;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;

/** The accumulator, on one thread. */
final class StreamSuite {
    private static final int BATCH_POINTS = 65_536;

    private StreamSuite() {}

    static void measure(Session session) throws IOException {
        if (session.shape() == Shape.FULL_CIRCLE) {
            onlyVertices(session);
            return;
        }
        Race race = session.race();
        Timing oneShot = race.add(Sides.indices(session.input(), 1));
        Timing batches = race.add(batches(session.input()));
        session.start(race, Session.SLOW);
        session.report("time over that of one call", batches.over(oneShot), TIMES, atMost(1.5));
    }

    /** Ten times the points cost n log n about 1.2 times as much each, and a quadratic method 10 times. */
    private static void onlyVertices(Session session) throws IOException {
        try (Input small = session.generate(session.plan().points() / 100);
                Input large = session.generate(session.plan().points() / 10)) {
            Race race = session.race();
            Timing fewer = race.add(batches(small));
            Timing more = race.add(batches(large));
            session.start(race, Session.SLOW);
            session.report(
                    "time per point over that of a tenth of the points; quadratic would be 10",
                    more.secondsPerPoint() / fewer.secondsPerPoint(),
                    TIMES,
                    atMost(2));
        }
    }

    private static Side batches(Input input) {
        VqHull engine = Call.INDICES.engine(1);
        Points points = input.columns().points();
        return Sides.hull("VQhull in batches", input, 1, () -> {
            HullAccumulator running = engine.accumulator();
            for (long from = 0; from < points.size(); from += BATCH_POINTS) {
                running.add(points.slice(from, Math.min(from + BATCH_POINTS, points.size())));
            }
            return running.hull();
        });
    }
}
