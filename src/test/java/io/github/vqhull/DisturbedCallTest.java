package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls on a small stack, and calls that another thread interferes with. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // turns a call that never ends into a failure
class DisturbedCallTest {
    private static final int SIZE = 200_000;
    private static final long[] OFFSETS = {0, 10, 1000, 30_000, SIZE};

    @ParameterizedTest
    @ValueSource(strings = {"LOPSIDED", "PARABOLA", "CIRCLE"})
    void deepInputsRunOnAStackOf256Kilobytes(Family family) {
        Cloud cloud = family.cloud(SIZE);
        Cloud doubling = new Cloud("doubling", new double[1000], new double[1000]);
        for (int i = 0; i < doubling.size(); i++) {
            doubling.x[i] = Math.scalb(1.0, i - 500);
            doubling.y[i] = doubling.x[i] * doubling.x[i];
        }
        for (VqHull engine : Engines.on(1, 3)) {
            CompletableFuture.runAsync(
                            () -> List.of(cloud, doubling).forEach(deep -> deep.check(engine)),
                            task -> Thread.ofPlatform().stackSize(256 << 10).start(task))
                    .join();
        }
    }

    @Test
    void anInterruptedCallerGetsItsAnswerAndKeepsTheInterrupt() {
        Cloud cloud = Family.DISK.cloud(2 * SIZE);
        for (VqHull engine : Engines.on(3)) {
            Thread.currentThread().interrupt();
            cloud.check(engine);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    @SuppressWarnings("MustBeClosedChecker") // another thread closes it
    void closingASharedArenaGivesTheRightHullOrAnException() {
        Cloud cloud = Family.ROUNDED_CIRCLE.cloud(SIZE);
        List<Cloud> groups = groupsOf(cloud);
        for (VqHull engine : Engines.on(1, 3)) {
            for (int round = 0; round < 12; round++) {
                Arena arena = Arena.ofShared();
                MemorySegment x = arena.allocateFrom(JAVA_DOUBLE, cloud.x);
                MemorySegment y = arena.allocateFrom(JAVA_DOUBLE, cloud.y);
                long delay = round * 100_000L;
                CompletableFuture<Void> closing =
                        CompletableFuture.runAsync(() -> close(arena, delay), Thread.ofPlatform()::start);
                try {
                    switch (round % 4) {
                        case 0 -> cloud.check(engine.hull(Points.of(x, y)), engine);
                        case 1 ->
                            cloud.check(
                                    engine.accumulator().add(Points.of(x, y)).hull(), engine);
                        case 2 -> checkGroups(groups, engine.hulls(Points.of(x, y), OFFSETS), engine);
                        default -> cloud.checkInPlace(engine, x, y);
                    }
                } catch (IllegalStateException closed) {
                    assertThat(closed).hasMessageContaining("closed");
                }
                closing.join();
            }
            cloud.check(engine);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void changingTheCoordinatesLetsTheCallEndWithinBounds(boolean withNaN) {
        Cloud cloud = Family.ROUNDED_CIRCLE.cloud(SIZE);
        for (VqHull engine : withNaN ? Engines.skipping(1, 3) : Engines.on(1, 3)) {
            try (Arena arena = Arena.ofShared()) {
                MemorySegment x = arena.allocateFrom(JAVA_DOUBLE, cloud.x);
                MemorySegment y = arena.allocateFrom(JAVA_DOUBLE, cloud.y);
                AtomicBoolean done = new AtomicBoolean();
                CompletableFuture<Void> writing =
                        CompletableFuture.runAsync(() -> scribble(x, y, withNaN, done), Thread.ofPlatform()::start);
                try {
                    Points points = Points.of(x, y);
                    checkWithin(engine.hull(points), 0, SIZE);
                    checkWithin(engine.accumulator().add(points).hull(), 0, SIZE);
                    List<Hull> hulls = engine.hulls(points, OFFSETS);
                    assertThat(hulls).hasSize(OFFSETS.length - 1);
                    for (int g = 0; g < hulls.size(); g++) {
                        checkWithin(hulls.get(g), OFFSETS[g], OFFSETS[g + 1]);
                    }
                    assertThat(engine.hullInPlace(x, y)).isBetween(0L, (long) SIZE);
                } finally {
                    done.set(true);
                    writing.join();
                }
            }
            cloud.check(engine); // the disturbed calls left nothing behind
        }
    }

    private static List<Cloud> groupsOf(Cloud cloud) {
        return IntStream.range(1, OFFSETS.length)
                .mapToObj(g -> cloud.slice((int) OFFSETS[g - 1], (int) OFFSETS[g]))
                .toList();
    }

    private static void checkGroups(List<Cloud> groups, List<Hull> hulls, VqHull engine) {
        assertThat(hulls).hasSameSizeAs(groups);
        for (int g = 0; g < groups.size(); g++) {
            groups.get(g).check(hulls.get(g), OFFSETS[g], engine);
        }
    }

    private static void checkWithin(Hull hull, long from, long to) {
        assertThat(LongStream.of(hull.indices()).allMatch(index -> index >= from && index < to))
                .isTrue();
    }

    private static void scribble(MemorySegment x, MemorySegment y, boolean withNaN, AtomicBoolean done) {
        SplittableRandom random = new SplittableRandom(1);
        while (!done.get()) {
            double value = withNaN && random.nextInt(8) == 0 ? Double.NaN : 1e8 * random.nextGaussian();
            (random.nextBoolean() ? x : y).setAtIndex(JAVA_DOUBLE, random.nextInt(SIZE), value);
        }
    }

    private static void close(Arena arena, long afterNanos) {
        LockSupport.parkNanos(afterNanos);
        while (arena.scope().isAlive()) {
            try {
                arena.close();
            } catch (IllegalStateException heldByNativeCall) {
                LockSupport.parkNanos(10_000);
            }
        }
    }
}
