package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract where inputs are shorter than a few vectors, or end near the edge of a block. */
@Tag("contract")
class SmallInputTest {
    private static final double[][] EXTREMES = {{-2, 0}, {0, 2}, {2, 0}, {0, -2}};

    private final List<VqHull> engines = Engines.serial();

    @Test
    void casesFromPublicReportsGetTheirAnswers() throws IOException {
        List<Path> answers = SharedCases.answers();
        assertThat(answers).isNotEmpty();
        for (Path answer : answers) {
            Cloud cloud = SharedCases.input(answer);
            assertThat(Arrays.stream(cloud.expected()).asDoubleStream().toArray())
                    .as("the reference on %s", cloud)
                    .containsExactly(SharedCases.column(answer, 0));
            Engines.every().forEach(cloud::check);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void degenerateInputsGiveNoneOneOrTwoVertices(VqHull engine) {
        assertThat(indices(engine)).isEmpty();
        assertThat(indices(engine, 5, 6)).containsExactly(0);
        assertThat(indices(engine, -0.0, 0, 0, -0.0, 0, 0)).containsExactly(0);
        assertThat(indices(engine, 1, 1, 2, 2, 0, 0, 2, 2, 0, 0)).containsExactly(2, 1);
        assertThat(indices(engine, 0, 3, 0, 1, 0, 2)).containsExactly(1, 0);
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void verticesAreStrictCornersClockwiseFromTheLeast(VqHull engine) {
        assertThat(indices(engine, 2, 2, 1, 0, 0, 2, 2, 0, 0, 1, 0, 0, 1, 1)).containsExactly(5, 2, 0, 3);
    }

    @ParameterizedTest
    @EnumSource
    void everySizeIsRightAtEveryAlignment(Family family) {
        try (Arena arena = Arena.ofConfined()) {
            for (int size = 0; size <= (family.isExtreme() ? 40 : 100); size++) {
                Cloud cloud = family.cloud(size);
                for (int shift = 0; shift < 8; shift++) {
                    for (VqHull engine : engines) {
                        MemorySegment x = shifted(cloud.x, shift, arena);
                        MemorySegment y = shifted(cloud.y, (shift + size) % 8, arena);
                        cloud.check(engine.hull(Points.of(x, y)), engine);
                        cloud.checkInPlace(engine, x, y);
                    }
                }
            }
        }
    }

    @Test
    void eachExtremePointIsFoundInEveryPosition() {
        for (int size = 1; size <= 70; size++) {
            Cloud disk = Family.DISK.cloud(size);
            for (int position = 0; position < size; position++) {
                for (double[] extreme : EXTREMES) {
                    engines.forEach(disk.with(position, extreme[0], extreme[1])::check);
                }
            }
        }
    }

    @Test
    void extremePointsAreFoundAroundBlockBoundaries() {
        List<VqHull> parallel = Engines.on(1, 3);
        for (int block = 128; block <= 1 << 16; block *= 2) {
            for (int size = block - 1; size <= block + 1; size++) {
                int[] positions = {0, block / 2 - 1, block / 2, size - 1};
                Cloud cloud = Family.DISK.cloud(size);
                for (int i = 0; i < positions.length; i++) {
                    double[] extreme = EXTREMES[(i + size) % EXTREMES.length];
                    cloud = cloud.with(positions[i], extreme[0], extreme[1]);
                }
                parallel.forEach(cloud::check);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void middlingSizesAreRight(Family family) {
        for (int size : family.isExtreme() ? new int[] {300, 1500} : new int[] {300, 1000, 3000, 10_000}) {
            engines.forEach(family.cloud(size)::check);
        }
    }

    private static long[] indices(VqHull engine, double... xy) {
        return engine.hull(Points.interleaved(xy)).indices();
    }

    /** Copies values to {@code shift} doubles past the start of a cache line. */
    private static MemorySegment shifted(double[] values, int shift, Arena arena) {
        long offset = shift * JAVA_DOUBLE.byteSize();
        MemorySegment source = MemorySegment.ofArray(values);
        return arena.allocate(offset + source.byteSize(), 64).asSlice(offset).copyFrom(source);
    }
}
