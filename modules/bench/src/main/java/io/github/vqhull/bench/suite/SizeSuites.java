package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.MEGABYTES;
import static io.github.vqhull.bench.report.Figure.Unit.PERCENT;
import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atMost;
import static io.github.vqhull.bench.report.Target.under;

import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.ProcFiles;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.bench.report.Target;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.util.Map;

/** Extra memory, and how it and the time grow with the input. */
final class SizeSuites {
    /** What a call may use whatever its size. */
    private static final double FIXED_BYTES = 4e6;
    /** An n log n algorithm costs 1.14 times as much per point at 10^8 points as at 10^7. */
    private static final Target FLAT = atMost(1.25);

    private static final String FLAT_TIME = "time per point over that of a tenth of the points";

    private SizeSuites() {}

    static void memory(Session session) throws Exception {
        Input input = session.input();
        double extra = extraBytes(session, input, Call.INDICES);
        if (session.shape().kind() == Shape.Kind.FEW_VERTICES) {
            reportFew(session, input, extra);
        } else {
            double working = Math.max(0, extra - (double) input.answer().bytes());
            session.report("with indices, result apart, over the input", working / bytes(input), TIMES, atMost(0.4));
        }
        if (Suite.SCALING.shapes().contains(session.shape())) {
            reportShare(session, "in place", Call.IN_PLACE, 10);
        }
        if (Suite.PAPER.shapes().contains(session.shape())) {
            reportShare(session, "QUICKHULL in place", Call.QUICKHULL, 1);
        }
    }

    private static void reportFew(Session session, Input input, double extra) {
        session.report(
                "with indices, held to 1% of the input plus 4 MB",
                extra / 1e6, MEGABYTES, under((bytes(input) / 100 + FIXED_BYTES) / 1e6));
    }

    private static void reportShare(Session session, String how, Call call, double percent) throws Exception {
        double share = extraBytes(session, session.input(), call) / bytes(session.input());
        session.report(how + ", as a share of the input", 100 * share, PERCENT, under(percent));
    }

    static void scaling(Session session) throws Exception {
        Input large = session.input();
        try (Input small = session.generate(large.size() / 10)) {
            reportTime(session, small, large);
            if (session.plan().quick()) {
                return;
            }
            double allowed = 10 * Math.max(extraBytes(session, small, Call.INDICES), FIXED_BYTES);
            session.report(
                    "extra memory per point over that of a tenth of the points, taken as at least 4 MB",
                    extraBytes(session, large, Call.INDICES) / allowed,
                    TIMES,
                    FLAT);
        }
    }

    static void billion(Session session) throws IOException {
        Input small = session.input();
        if (ProcFiles.availableBytes() < 10.5 * bytes(small)) {
            session.report(FLAT_TIME + " (the points do not fit in the free memory)", Double.NaN, TIMES, FLAT);
            return;
        }
        try (Input large = session.generate(10 * small.size())) {
            // A second copy for a child JVM would not fit, so this JVM is measured.
            double resident = ProcFiles.resetPeakBytes();
            session.run().engine().hull(large.columns().points());
            reportFew(session, large, ProcFiles.peakAbove(resident));
            reportTime(session, small, large);
        }
    }

    private static void reportTime(Session session, Input small, Input large) {
        Race race = session.race();
        race.add(Sides.read(small, 1));
        race.add(Sides.read(large, 1));
        Timing fewer = race.add(Sides.indices(small, 1));
        Timing more = race.add(Sides.indices(large, 1));
        session.start(race, Session.SLOW);
        session.report(FLAT_TIME, more.secondsPerPoint() / fewer.secondsPerPoint(), TIMES, FLAT);
    }

    /** A JVM that has computed a hull before would hide the memory that it reuses. */
    private static double extraBytes(Session session, Input input, Call call) throws Exception {
        session.run().progress().doing("measuring " + call.label());
        Sides.collectResults(input);
        try (Remote child = Remote.vqhull(input, session.run().folder(), Map.of())) {
            Remote.Reply reply = child.compute(call, session.plan().threads());
            input.answer().faultIn(reply.answer(), call.match()).ifPresent(fault -> {
                throw new IllegalStateException(call.label() + " is wrong: " + fault);
            });
            return reply.extraBytes();
        }
    }

    private static double bytes(Input input) {
        return (double) input.size() * Columns.POINT_BYTES;
    }
}
