package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract on inputs large enough for the filter and the threads. */
@Tag("contract")
class LargeInputTest {
    private static final int SIZE = 300_007;

    static Stream<Family> families() {
        return Arrays.stream(Family.values()).filter(family -> !family.isExtreme());
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyEngineGivesTheExactHullAndLeavesTheInputAlone(Family family) {
        Cloud cloud = family.cloud(SIZE);
        Cloud before = cloud.slice(0, SIZE);
        Engines.every().forEach(cloud::check);
        assertThat(Arrays.equals(cloud.x, before.x) && Arrays.equals(cloud.y, before.y))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"KUZMIN", "REPEATED_VERTICES"})
    void twoMillionPointsAreRightOnManyMoreThreadsThanCores(Family family) {
        Engines.on(2, 64).forEach(family.cloud(2_000_003)::check);
    }

    @Test
    void aMillionPointsWithRepeatedVerticesAllAroundAreRight() {
        Cloud circle = Family.ROUNDED_CIRCLE.cloud(1_000_003);
        System.arraycopy(circle.x, 0, circle.x, 600_000, 400_000);
        System.arraycopy(circle.y, 0, circle.y, 600_000, 400_000);
        Engines.on(64).forEach(circle::check);
    }

    @Test
    void productsThatOverflowOrUnderflowDoNotChangeTheHull() {
        Cloud disk = Family.INTEGER_DISK.cloud(SIZE);
        for (int exponent : new int[] {-1074, -550, 495, 1004}) {
            Engines.on(2).forEach(disk.scaled(exponent)::check);
        }
    }

    @Test
    void oneHugePointAmongOrdinaryOnesIsRight() {
        Cloud cloud = Family.DISK.cloud(SIZE).with(123_457, Double.MAX_VALUE, -Double.MAX_VALUE);
        Engines.on(2).forEach(cloud::check);
    }

    @Test
    void inPlaceWorksOnHeapArraysAndAtOddAddresses() {
        for (int size : new int[] {5, 1000, 20_000, SIZE}) {
            // The circle's hull is copied back in several steps.
            Cloud cloud = (size == 20_000 ? Family.CIRCLE : Family.DISK).cloud(size);
            for (VqHull engine : Engines.on(1, 3)) {
                cloud.checkInPlace(
                        engine, MemorySegment.ofArray(cloud.x.clone()), MemorySegment.ofArray(cloud.y.clone()));
                try (Arena arena = Arena.ofShared()) {
                    MemorySegment both = arena.allocate(16L * size + 3);
                    cloud.checkInPlace(
                            engine,
                            both.asSlice(3, 8L * size).copyFrom(MemorySegment.ofArray(cloud.x)),
                            both.asSlice(3 + 8L * size).copyFrom(MemorySegment.ofArray(cloud.y)));
                }
            }
        }
    }
}
