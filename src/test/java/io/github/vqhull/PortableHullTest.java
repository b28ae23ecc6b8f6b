package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.vqhull.portable.GroupIndices;
import io.github.vqhull.portable.PortableAccumulator;
import io.github.vqhull.portable.PortableHull;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract through the portable API, on the other contract tests' inputs. bin/check runs it on JDK 17 too. */
class PortableHullTest {
    private static final int[] LARGE_SIZES = {300, 3000, 10_000, 100_003};

    @Test
    void theBackendIsTheBestOfThisJava() {
        int release = Runtime.version().feature();
        assertThat(release).isEqualTo(Integer.getInteger("vqhull.test.java", release));
        assertThat(PortableHull.report())
                .startsWith("Backend "
                        + (release < 25 ? "SCALAR" : VqHull.builder().build().backend()));
    }

    @Test
    void casesFromPublicReportsGetTheirAnswers() throws IOException {
        assertThat(SharedCases.answers()).isNotEmpty();
        for (Path answer : SharedCases.answers()) {
            Path points = SharedCases.points(answer);
            int[] hull = PortableHull.indices(SharedCases.column(points, 0), SharedCases.column(points, 1));
            assertThat(Arrays.stream(hull).asDoubleStream().toArray())
                    .as("%s", points)
                    .isEqualTo(SharedCases.column(answer, 0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyFamilyIsRightAloneAndInGroups(Family family) {
        List<double[][]> inputs = new ArrayList<>();
        for (int size = 0; size <= (family.isExtreme() ? 40 : 100); size++) {
            inputs.add(family.coordinates(size, size));
        }
        for (int size : family.isExtreme() ? new int[] {300} : LARGE_SIZES) {
            inputs.add(family.coordinates(size, size));
        }
        check(inputs);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*_FINITE")
    void everyDegeneracyIsRightAloneAndInGroups(Degeneracy kind) {
        List<double[][]> inputs = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            inputs.add(kind.coordinates(i % 67, i));
        }
        check(inputs);
    }

    @ParameterizedTest
    @EnumSource
    void everyWayOfCuttingAStreamGivesTheHullOfTheWhole(Family family) {
        double[][] xy = family.coordinates(family.isExtreme() ? 600 : 40_000, 1);
        SplittableRandom random = new SplittableRandom(family.name().hashCode());
        PortableAccumulator running = PortableHull.accumulator();
        for (int at = 0, end; at < xy[0].length; at = end) {
            end = Math.min(xy[0].length, at + (1 << random.nextInt(14)));
            switch (random.nextInt(3)) {
                case 0 -> running.add(xy[0], xy[1], at, end).indices();
                case 1 -> running.merge(PortableHull.accumulator().add(xy[0], xy[1], at, end));
                default -> {
                    for (int i = at; i < end; i++) {
                        running.add(xy[0][i], xy[1][i]);
                    }
                }
            }
        }

        long[] expected = ExactHull.indices(xy[0], xy[1]);
        assertThat(running.count()).isEqualTo(xy[0].length);
        assertThat(running.indices()).isEqualTo(expected);
        assertThat(running.xs()).isEqualTo(picked(xy[0], expected));
        assertThat(running.ys()).isEqualTo(picked(xy[1], expected));
    }

    @Test
    void theFirstPointThatIsNotFiniteIsNamedAndNothingIsLost() {
        for (int size : new int[] {20, 100_000}) {
            double[][] xy = Family.DISK.coordinates(size, 1);
            xy[1][size - 7] = Double.NaN;
            xy[0][size - 3] = Double.POSITIVE_INFINITY;
            String place = "index " + (size - 7) + " is not finite";
            PortableAccumulator running = PortableHull.accumulator().add(xy[0], xy[1], 0, 5);

            refused(place, () -> PortableHull.indices(xy[0], xy[1]));
            refused(place, () -> PortableHull.indices(xy[0], xy[1], 3, size));
            refused(place, () -> PortableHull.groups(xy[0], xy[1], new int[] {0, 4, size - 5, size}));
            refused(place, () -> running.add(xy[0], xy[1], 5, size));
            refused("index 5 is not finite", () -> running.add(0, Double.NaN));
            assertThat(running.indices())
                    .isEqualTo(ExactHull.indices(Arrays.copyOf(xy[0], 5), Arrays.copyOf(xy[1], 5)));
        }
    }

    @Test
    void badArgumentsAreNamed() {
        double[] three = {0, 1, 2};
        refused("x has 3 values and y has 2", () -> PortableHull.indices(three, new double[2]));
        refused("offsets must not decrease", () -> PortableHull.groups(three, three, new int[] {0, 2, 1}));
        refused("only 3 points", () -> PortableHull.groups(three, three, new int[] {0, 4}));
        assertThatNullPointerException()
                .isThrownBy(() -> PortableHull.indices(three, null))
                .withMessage("y");
        assertThatExceptionOfType(IndexOutOfBoundsException.class)
                .isThrownBy(() -> PortableHull.indices(three, three, 2, 4));
        assertThatExceptionOfType(IndexOutOfBoundsException.class)
                .isThrownBy(() ->
                        PortableHull.groups(three, three, new int[] {0, 3}).indices(1));
        assertThat(PortableHull.groups(three, three, new int[] {1}).offsets()).containsExactly(0);
    }

    /** Checks each input by itself, as a range of them all, and as one of their groups. */
    private static void check(List<double[][]> inputs) {
        double[] x = inputs.stream().flatMapToDouble(xy -> Arrays.stream(xy[0])).toArray();
        double[] y = inputs.stream().flatMapToDouble(xy -> Arrays.stream(xy[1])).toArray();
        int[] offsets = new int[inputs.size() + 1];
        Arrays.setAll(offsets, g -> g == 0 ? 0 : offsets[g - 1] + inputs.get(g - 1)[0].length);
        GroupIndices groups = PortableHull.groups(x, y, offsets);
        int[] all = groups.indices();
        int[] starts = groups.offsets();
        assertThat(groups.size()).isEqualTo(inputs.size());
        for (int g = 0; g < inputs.size(); g++) {
            double[][] xy = inputs.get(g);
            int first = offsets[g];
            int[] alone = Arrays.stream(ExactHull.indices(xy[0], xy[1]))
                    .mapToInt(Math::toIntExact)
                    .toArray();
            assertThat(PortableHull.indices(xy[0], xy[1])).as("input %d", g).isEqualTo(alone);
            assertThat(Arrays.stream(alone).map(i -> first + i).toArray())
                    .as("input %d", g)
                    .isEqualTo(PortableHull.indices(x, y, first, offsets[g + 1]))
                    .isEqualTo(groups.indices(g))
                    .isEqualTo(Arrays.copyOfRange(all, starts[g], starts[g + 1]));
        }
    }

    private static double[] picked(double[] values, long[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[(int) i]).toArray();
    }

    private static void refused(String message, Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
