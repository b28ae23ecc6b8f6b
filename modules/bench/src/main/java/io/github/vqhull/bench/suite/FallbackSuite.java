package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;

import io.github.vqhull.Backend;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.bench.report.Numbers;
import io.github.vqhull.bench.report.Target;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.time.Duration;

/** Whether VECTOR is ever the worse choice: before it is compiled, and on vectors as short as those of most Arm chips. */
final class FallbackSuite {
    private static final Duration COMPILATION = Duration.ofMillis(1500);

    private FallbackSuite() {}

    static void measure(Session session) throws IOException {
        if (session.shape() == Shape.CIRCLE) {
            try (Input input = session.generate(session.plan().scaled(10_000_000))) {
                firstCall(session, input);
            }
            return;
        }
        if (session.shape() == Shape.DISK) {
            try (Input input = session.generate(session.plan().scaled(100_000))) {
                firstCall(session, input);
            }
            firstCall(session, session.input());
        }
        narrow(session, session.input());
    }

    private static void firstCall(Session session, Input input) {
        session.begin("first call on " + Numbers.count(input.size()) + " points");
        Race race = session.race().withoutWarmUp();
        Timing vector = race.add(firstCall(session, input, Backend.VECTOR));
        Timing scalar = race.add(firstCall(session, input, Backend.SCALAR));
        session.start(race, Session.SLOW);
        session.report("VECTOR, time over SCALAR's", vector.over(scalar), TIMES, Target.atMost(1.5));
    }

    private static Side firstCall(Session session, Input input, Backend backend) {
        String name = "VQhull " + backend;
        return new Side(name, Side.Role.VQHULL, 1, input.size(), watch -> {
            try (Remote child = Remote.fresh(input, session.run().folder(), backend)) {
                return child.vqhull(name, Call.INDICES, 1).trial().run(watch);
            }
        });
    }

    private static void narrow(Session session, Input input) {
        session.begin("128-bit vectors");
        try (Remote withVectors = Remote.narrow(input, session.run().folder(), Backend.VECTOR);
                Remote without = Remote.narrow(input, session.run().folder(), Backend.SCALAR)) {
            Race race = session.race().warmUpFor(session.plan().quick() ? Duration.ZERO : COMPILATION);
            Timing vector = race.add(withVectors.vqhull("VQhull VECTOR", Call.INDICES, 1));
            Timing scalar = race.add(without.vqhull("VQhull SCALAR", Call.INDICES, 1));
            session.start(race, Session.ORDINARY);
            session.report("VECTOR, speed over SCALAR's", scalar.over(vector), TIMES, Target.above(1));
        }
    }
}
