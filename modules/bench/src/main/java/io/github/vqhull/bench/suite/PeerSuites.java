package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atLeast;

import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.CompiledPeer;
import io.github.vqhull.bench.peer.Jts;
import io.github.vqhull.bench.peer.Pbbs;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.cli.generate.Shape;
import io.github.vqhull.jts.JtsHull;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** VQhull against the libraries that people use today. */
final class PeerSuites {
    static final String OVER_JTS = "speed over JTS's";

    private PeerSuites() {}

    static void peers(Session session) throws IOException {
        Plan plan = session.plan();
        Path folder = session.run().folder();
        try (Input input = session.generate(plan.scaled(session.shape() == Shape.CIRCLE ? 1_000_000 : 10_000_000));
                Remote cgal = Remote.compiled(input, folder, CompiledPeer.CGAL);
                Remote qhull = Remote.compiled(input, folder, CompiledPeer.QHULL);
                Pbbs program = new Pbbs(plan.pbbs(), input, folder)) {
            Race race = session.race();
            Race.Pair ours = race.addPair(threads -> Sides.indices(input, threads));
            // PBBS warms itself up for a second in each run, and CGAL takes long to compile.
            Race.Pair pbbs = race.addPair(threads -> unlessQuick(plan, program.side(threads)));
            List<Timing> peers = List.of(
                    pbbs.one(),
                    race.add(unlessQuick(plan, cgal.peer(CompiledPeer.CGAL.label(), 1))),
                    race.add(qhull.peer(CompiledPeer.QHULL.label(), 1)),
                    race.add(Jts.side(input)));
            session.start(race, Session.SLOW);

            peers.forEach(peer -> session.report("speed over " + peer.name() + "'s", peer.over(ours.one()), TIMES));
            if (plan.threads() > 1) {
                session.report(
                        "speed over PBBS's " + session.onAllThreads(),
                        pbbs.all().over(ours.all()),
                        TIMES);
            }
        }
    }

    private static Side unlessQuick(Plan plan, Side side) {
        return plan.quick() ? Side.absent(side.name(), side.threads(), side.points(), "left out in quick mode") : side;
    }

    static void geometry(Session session) throws IOException {
        try (Input input = session.generate(Math.min(1_000_000, session.plan().points() / 10))) {
            Coordinate[] coordinates = Jts.coordinates(input.columns(), 0, input.size());
            GeometryFactory packed = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
            geometry(session, input, "LineString", Jts.FACTORY.createLineString(coordinates));
            geometry(
                    session,
                    input,
                    "packed LineString",
                    packed.createLineString(new PackedCoordinateSequence.Double(coordinates, 2)));
            geometry(session, input, "MultiPoint", Jts.FACTORY.createMultiPointFromCoords(coordinates));
        }
    }

    private static void geometry(Session session, Input input, String kind, Geometry geometry) {
        session.begin(kind);
        VqHull engine = Call.INDICES.engine(1);
        Race race = session.race();
        Timing ours = race.add(side("JtsHull", Side.Role.VQHULL, input, () -> JtsHull.convexHull(geometry, engine)));
        Timing jts = race.add(side(Jts.NAME, Side.Role.PEER, input, geometry::convexHull));
        session.start(race, Session.ORDINARY);
        session.report(OVER_JTS, jts.over(ours), TIMES, atLeast(10));
    }

    private static Side side(String name, Side.Role role, Input input, Callable<Geometry> work) {
        return new Side(
                name,
                role,
                1,
                input.size(),
                watch -> input.answer().faultIn(Jts.answer(watch.time(work)), Answer.Match.CORNERS));
    }
}
