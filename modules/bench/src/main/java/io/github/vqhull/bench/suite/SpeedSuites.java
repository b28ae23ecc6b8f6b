package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.GIGABYTES;
import static io.github.vqhull.bench.report.Figure.Unit.GIGABYTES_PER_SECOND;
import static io.github.vqhull.bench.report.Figure.Unit.PERCENT;
import static io.github.vqhull.bench.report.Figure.Unit.READS;
import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atLeast;
import static io.github.vqhull.bench.report.Target.atMost;

import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.MemoryPass;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.measure.TrafficModel;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.bench.report.Target;
import io.github.vqhull.cli.generate.Shape;
import java.util.Optional;

/** The default backend on doubles in native memory. */
final class SpeedSuites {
    static final Target FEW_READS_ON_AVX2 = atMost(1.6);
    private static final Target FEW_READS = atMost(1.35);
    private static final Optional<Target> LITTLE_SERIAL = Optional.of(atMost(3));

    private SpeedSuites() {}

    static void few(Session session) {
        Input input = session.input();
        boolean fromPaper = Suite.PAPER.shapes().contains(session.shape());
        try (Remote library = session.authors()) {
            Race race = session.race().watchingThreads();
            Race.Pair read = race.addPair(threads -> Sides.read(input, threads));
            Race.Pair hull = race.addPair(threads -> Sides.indices(input, threads));
            Optional<Timing> authors =
                    fromPaper ? Optional.of(race.add(library.peer(Sides.AUTHORS, 1))) : Optional.empty();
            session.start(race, fromPaper ? Session.HEADLINE : Session.ORDINARY);

            boolean avx2 = session.run().engine().instructionSet().equals("avx2");
            session.report("time", hull.one().over(read.one()), READS, avx2 ? FEW_READS_ON_AVX2 : FEW_READS);
            session.reportGain(hull, read);
            authors.ifPresent(peer -> {
                session.report("speed over the authors'", peer.over(hull.one()), TIMES);
                session.reportSerialFraction(hull, Optional.empty());
            });
        }
    }

    static void circles(Session session) {
        Input input = session.input();
        try (Remote library = session.authors();
                Columns scratch = Columns.allocate(input.size())) {
            Race race = session.race().watchingThreads();
            Race.Pair read = race.addPair(threads -> Sides.read(input, threads));
            Race.Pair inPlace = race.addPair(threads -> Sides.inPlace(Call.IN_PLACE, input, scratch, threads));
            Race.Pair indices = race.addPair(threads -> Sides.indices(input, threads));
            Timing authors = race.add(library.peer(Sides.AUTHORS, 1));
            Timing paused = race.add(Sides.indicesAfterPause(input));
            session.start(race, Session.HEADLINE);

            boolean rounded = session.shape() == Shape.CIRCLE;
            session.report("in place, time", inPlace.one().over(read.one()), READS, atMost(rounded ? 20 : 24));
            session.report(
                    "in place, speed over the authors'", authors.over(inPlace.one()), TIMES, atLeast(rounded ? 3 : 5));
            session.section().eitherOfTheLastTwo();
            session.report("with indices, time", indices.one().over(read.one()), READS);
            session.report("with indices, speed over the authors'", authors.over(indices.one()), TIMES, atLeast(2));
            session.report("the same after a pause", authors.over(paused), TIMES, atLeast(2));
            session.reportGain(inPlace, read);
            session.reportGain(indices, read);
            session.reportSerialFraction(inPlace, LITTLE_SERIAL);
            session.reportSerialFraction(indices, LITTLE_SERIAL);
        }
    }

    static void worst(Session session) {
        Input circle = session.run().input(Shape.FULL_CIRCLE);
        Input input = session.input();
        Race race = session.race();
        Race.Pair read = race.addPair(threads -> Sides.read(input, threads));
        Race.Pair hull = race.addPair(threads -> Sides.indices(input, threads));
        Timing baseline = race.add(
                Sides.indices("VQhull on full-circle", circle, circle.columns().points(), Call.INDICES.engine(1)));
        session.start(race, Session.SLOW);

        session.report("time over the full-precision circle's", hull.one().over(baseline), TIMES, atMost(5));
        session.reportGain(hull, read);
    }

    static void paper(Session session) {
        Input input = session.input();
        try (Remote library = session.authors();
                Columns scratch = Columns.allocate(input.size())) {
            Race race = session.race();
            race.addPair(threads -> Sides.read(input, threads));
            Race.Pair ours = race.addPair(threads -> Sides.inPlace(Call.QUICKHULL, input, scratch, threads));
            Race.Pair scale = race.addPair(threads -> scale(scratch, threads));
            Race.Pair authors = race.addPair(threads -> library.peer(Sides.AUTHORS, threads));
            session.start(race, Session.HEADLINE);

            session.run().progress().doing("counting the modelled traffic");
            scratch.copyFrom(input.columns());
            double gigabytes = (double) TrafficModel.bytes(scratch) / 1e9;
            session.report("modelled traffic", gigabytes, GIGABYTES);
            comparePaper(session, "on one thread", gigabytes, ours.one(), authors.one(), scale.one());
            if (session.plan().threads() > 1) {
                comparePaper(session, session.onAllThreads(), gigabytes, ours.all(), authors.all(), scale.all());
                session.report("speed-up " + session.onAllThreads(), ours.speedUp(), TIMES, atLeast(1));
            }
        }
    }

    private static void comparePaper(
            Session session, String where, double gigabytes, Timing ours, Timing authors, Timing scale) {
        double bandwidth = gigabytes / ours.best();
        double stream = 2 * Columns.POINT_BYTES / scale.secondsPerPoint() / 1e9;
        session.report("speed over the authors' " + where, authors.over(ours), TIMES, atLeast(1));
        session.report("modelled bandwidth " + where, bandwidth, GIGABYTES_PER_SECOND);
        session.report(
                "modelled bandwidth " + where + " as a share of STREAM Scale", 100 * bandwidth / stream, PERCENT);
    }

    private static Side scale(Columns scratch, int threads) {
        return Sides.pass("STREAM Scale in place", Side.Role.YARDSTICK, threads, scratch.size(), () -> {
            MemoryPass.scale(scratch.xs(), scratch.ys(), -1, threads);
            return scratch;
        });
    }
}
