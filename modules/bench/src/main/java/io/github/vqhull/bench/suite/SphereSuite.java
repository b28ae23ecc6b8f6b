package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.READS;
import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atLeast;
import static io.github.vqhull.bench.report.Target.atMost;

import io.github.vqhull.Points;
import io.github.vqhull.SphericalHull;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Continent;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.CompiledPeer;
import io.github.vqhull.bench.peer.Remote;
import java.io.IOException;

/** Hulls on the sphere, against one read and against S2. */
final class SphereSuite {
    private SphereSuite() {}

    static void measure(Session session) throws IOException {
        VqHull engine = session.run().engine();
        try (Input input = Continent.of(session.input(), engine)) {
            Race race = session.race();
            Race.Pair read = race.addPair(threads -> Sides.read(input, threads));
            Race.Pair hull = race.addPair(threads -> side(input, threads));
            session.start(race, Session.ORDINARY);
            session.report("time", hull.one().over(read.one()), READS, atMost(3));
            session.reportGain(hull, read);
        }
        if (session.plan().quick()) {
            return;
        }
        session.begin("a tenth of the points");
        try (Input planar = session.generate(session.plan().scaled(10_000_000));
                Input input = Continent.of(planar, engine);
                Remote s2 = Remote.compiled(input, session.run().folder(), CompiledPeer.S2)) {
            Race race = session.race();
            Timing ours = race.add(side(input, 1));
            Timing peer = race.add(s2.peer(CompiledPeer.S2.label(), 1));
            session.start(race, Session.SLOW);
            session.report("speed over S2's", peer.over(ours), TIMES, atLeast(50));
        }
    }

    private static Side side(Input input, int threads) {
        VqHull engine = Call.INDICES.engine(threads);
        Points points = input.columns().points();
        return new Side("sphericalHull", Side.Role.VQHULL, threads, input.size(), watch -> {
            SphericalHull hull = watch.time(() -> engine.sphericalHull(points));
            return input.answer().faultIn(new Ring(hull.size(), hull::x, hull::y, hull::index), Answer.Match.INDICES);
        });
    }
}
