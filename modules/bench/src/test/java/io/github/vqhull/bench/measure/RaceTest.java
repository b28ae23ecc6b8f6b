package io.github.vqhull.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RaceTest {
    private final StringBuilder order = new StringBuilder();
    private long nanos;
    private final Race race = new Race(Rapl.open(Path.of("no-counters")), 2, () -> nanos);

    /** A side that reports the given times, and fails when it has no more. */
    private Timing enter(String name, Side.Role role, Optional<String> fault, double... seconds) {
        PrimitiveIterator.OfDouble times = DoubleStream.of(seconds).iterator();
        return race.add(new Side(name, role, 1, 10, watch -> {
            order.append(name);
            nanos += 1_000_000;
            watch.set(times.nextDouble());
            return fault;
        }));
    }

    private void run(int rounds) {
        race.run(new Race.Rounds(rounds, rounds, 0), _ -> {});
    }

    @Test
    void sidesTakeTurnsAndOneThatFailsDropsOutAlone() {
        Timing steady = enter("a", Side.Role.VQHULL, Optional.empty(), 2, 4, 6);
        Timing crashing = enter("b", Side.Role.PEER, Optional.empty(), 5);
        run(3);
        assertThat(order).hasToString("ababa");
        assertThat(steady.mean()).isEqualTo(4);
        assertThat(steady.deviation()).isEqualTo(2);
        assertThat(crashing.outcome()).isEqualTo(Timing.Outcome.FAILED);
        assertThat(crashing.over(steady)).isNaN();
    }

    @Test
    void aWrongPeerKeepsItsTimeButAWrongVqhullDoesNot() {
        Timing ours = enter("a", Side.Role.VQHULL, Optional.of("off by one"), 2);
        Timing peer = enter("b", Side.Role.PEER, Optional.of("off by two"), 3);
        run(1);
        assertThat(ours.mean()).isNaN();
        assertThat(peer.mean()).isEqualTo(3);
        assertThat(peer.outcome()).isEqualTo(Timing.Outcome.WRONG);
        assertThat(peer.reason()).isEqualTo("off by two");
    }

    @Test
    void aShortFirstRunOnlyWarmsUp() {
        Timing timing = enter(
                "a",
                Side.Role.VQHULL,
                Optional.empty(),
                DoubleStream.iterate(0.5, _ -> 0.25).limit(200).toArray());
        run(2);
        assertThat(timing.seconds()).containsExactly(0.25, 0.25);
    }

    @Test
    void aLongFirstRunThatProvesColdIsReplaced() {
        Timing timing = enter("a", Side.Role.VQHULL, Optional.empty(), 9, 2, 3, 4);
        run(3);
        assertThat(timing.seconds()).containsExactly(2.0, 3.0, 4.0);
    }

    @Test
    void withoutTimeToSpareOnlyTheLeastRoundsRun() {
        Timing timing = enter("a", Side.Role.VQHULL, Optional.empty(), 2, 2, 2, 2);
        race.run(new Race.Rounds(2, 4, 0), _ -> {});
        assertThat(timing.seconds()).hasSize(2);
    }

    @Test
    void aQuickSideGoesOnWhenASlowOneHasUsedUpTheTime() {
        Timing quick = enter("a", Side.Role.VQHULL, Optional.empty(), 2, 2, 2);
        Timing slow = race.add(new Side("b", Side.Role.PEER, 1, 10, watch -> {
            nanos += 1_000_000_000;
            watch.set(2);
            return Optional.empty();
        }));
        race.run(new Race.Rounds(1, 3, 1.9), _ -> {});
        assertThat(quick.seconds()).hasSize(3);
        assertThat(slow.seconds()).hasSize(1);
    }
}
