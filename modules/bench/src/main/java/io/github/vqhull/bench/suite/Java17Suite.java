package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atLeast;

import io.github.vqhull.bench.groups.PortableRace;
import io.github.vqhull.bench.measure.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** What users of Java 17 get. */
final class Java17Suite {
    private static final Duration WARM_UP = Duration.ofMillis(1500); // the compiler shares the one processor

    private Java17Suite() {}

    static void measure(Session session) throws IOException, InterruptedException {
        String home = System.getenv("JDK17_HOME");
        if (home == null) {
            session.report("JDK17_HOME is not set", Double.NaN, TIMES);
            return;
        }
        int large = (int) session.plan().scaled(10_000_000);
        List<Timing> disk = race(session, Path.of(home), "random-" + large, large);
        session.report(PeerSuites.OVER_JTS, disk.getLast().over(disk.getFirst()), TIMES, atLeast(100));
        List<Timing> rings =
                race(session, Path.of(home), "rings", (int) session.plan().scaled(500_000));
        for (Timing ours : rings.subList(0, 2)) {
            session.report(
                    ours.name() + ", " + PeerSuites.OVER_JTS, rings.getLast().over(ours), TIMES, atLeast(4));
        }
    }

    private static List<Timing> race(Session session, Path jdk, String workload, int points)
            throws IOException, InterruptedException {
        Plan plan = session.plan();
        session.beginAlone(workload);
        int runs = session.rounds(Session.ORDINARY).least();
        List<Timing> timings = new PortableRace(
                        jdk, workload, points, plan.seed(), runs, plan.quick() ? Duration.ZERO : WARM_UP)
                .fork(session.run().folder());
        session.section().timings().addAll(timings);
        return timings;
    }
}
