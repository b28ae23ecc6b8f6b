package io.github.vqhull;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NaN and infinity are refused by their lowest index with nothing written, or skipped on request. */
@Tag("contract")
class NonFiniteTest {
    private static final double[][] FAULTS = {
        {NaN, 0},
        {0, NaN},
        {POSITIVE_INFINITY, 0},
        {0, POSITIVE_INFINITY},
        {NEGATIVE_INFINITY, 0},
        {0, NEGATIVE_INFINITY},
        {POSITIVE_INFINITY, NEGATIVE_INFINITY}
    };

    @Test
    void aFaultIsFoundInEveryPosition() {
        List<VqHull> refusing = Engines.serial();
        List<VqHull> skipping = Engines.skipping(1);
        for (int size = 1; size <= 36; size++) {
            for (int position = 0; position < size; position++) {
                double[] fault = FAULTS[(size + position) % FAULTS.length];
                Cloud cloud = Family.DISK.cloud(size).with(position, fault[0], fault[1]);
                checkRefused(refusing, cloud, position);
                skipping.forEach(cloud::check);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISK", "CIRCLE", "GRID", "ZEROS"})
    void eachKindOfFaultIsFoundInALargeInput(Family family) {
        Cloud clean = family.cloud(300_007);
        int[] positions = {0, 299, 65_535, 150_001, 200_000, 299_999, 300_006};
        for (int i = 0; i < FAULTS.length; i++) {
            checkRefused(Engines.on(1 + i % 3), clean.with(positions[i], FAULTS[i][0], FAULTS[i][1]), positions[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISK", "CIRCLE"})
    void ofManyFaultsTheLowestIsNamedOrAllAreSkipped(Family family) {
        Cloud cloud = family.cloud(300_007);
        for (int i = 149_990; i < cloud.size(); i += 3) {
            cloud.x[i] = FAULTS[i % FAULTS.length][0];
            cloud.y[i] = FAULTS[i % FAULTS.length][1];
        }
        checkRefused(Engines.every(), cloud, 149_990);
        Engines.skipping(1, 3).forEach(cloud::check);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 300_007})
    void skippingMayLeaveOnePointOrNone(int size) {
        Cloud none = Family.ZEROS.cloud(size).map(_ -> NaN);
        Engines.skipping(1, 3).forEach(none::check);
        Engines.skipping(1, 3).forEach(none.with(size - 1, 1, 2)::check);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 50_000})
    void faultsAreFoundInFloats(int size) {
        Cloud cloud = Family.DISK
                .cloud(size)
                .map(value -> (float) value)
                .with(size - 7, 0, NEGATIVE_INFINITY)
                .with(size - 1, NaN, 0);
        try (Arena arena = Arena.ofConfined()) {
            for (Layout layout : Layout.of(JAVA_FLOAT)) {
                Points points = layout.store(cloud, arena);
                Engines.serial().forEach(engine -> assertRefusedAt(size - 7, () -> engine.hull(points)));
                Engines.skipping(1).forEach(engine -> cloud.check(engine.hull(points), layout));
            }
        }
    }

    static void assertRefusedAt(long index, ThrowingCallable call) {
        assertThatIllegalArgumentException()
                .isThrownBy(call)
                .withMessageContaining("index " + index + " is not finite");
    }

    private static void checkRefused(List<VqHull> engines, Cloud cloud, int index) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment x = arena.allocateFrom(JAVA_DOUBLE, cloud.x);
            MemorySegment y = arena.allocateFrom(JAVA_DOUBLE, cloud.y);
            for (VqHull engine : engines) {
                assertRefusedAt(index, () -> engine.hull(cloud.points()));
                assertRefusedAt(index, () -> engine.hullInPlace(x, y));
                assertThat(x.mismatch(MemorySegment.ofArray(cloud.x))).isNegative();
                assertThat(y.mismatch(MemorySegment.ofArray(cloud.y))).isNegative();
            }
        }
    }
}
