package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Points with labels, and the reference hull of each label, which is computed once. */
final class Labelled {
    final Cloud cloud;
    final int[] labels;
    final int groups;
    private long[][] expected;

    Labelled(Cloud cloud, int groups, IntUnaryOperator labelOfIndex) {
        this.cloud = cloud;
        this.groups = groups;
        this.labels = IntStream.range(0, cloud.size()).map(labelOfIndex).toArray();
    }

    /** Gives each point any label, or now and then none. */
    static Labelled atRandom(Cloud cloud, int groups) {
        SplittableRandom random = new SplittableRandom(groups);
        return new Labelled(cloud, groups, _ -> random.nextInt(10) == 0 ? -1 : random.nextInt(groups));
    }

    void check(VqHull engine) {
        check(engine.hullsByLabel(cloud.points(), labels, groups), engine);
    }

    /** Checks the indices and every bit of the coordinates. */
    void check(List<Hull> hulls, Object how) {
        assertThat(hulls.size()).isEqualTo(groups);
        for (int label = 0; label < groups; label++) {
            Hull hull = hulls.get(label);
            long[] indices = expected()[label];
            boolean right = Arrays.equals(hull.indices(), indices);
            for (int i = 0; right && i < indices.length; i++) {
                right = Double.compare(hull.x(i), cloud.x[(int) indices[i]]) == 0
                        && Double.compare(hull.y(i), cloud.y[(int) indices[i]]) == 0;
            }
            if (!right) {
                fail(
                        "%s, %s: label %d of %d gives %s with the indices %s, not %s",
                        cloud, how, label, groups, hull, Arrays.toString(hull.indices()), Arrays.toString(indices));
            }
        }
    }

    private long[][] expected() {
        if (expected == null) {
            int[] counts = new int[groups];
            Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> counts[label]++);
            int[][] members = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
            for (int i = labels.length - 1; i >= 0; i--) {
                if (labels[i] >= 0) {
                    members[labels[i]][--counts[labels[i]]] = i;
                }
            }
            expected = Arrays.stream(members).map(this::hullOf).toArray(long[][]::new);
        }
        return expected;
    }

    private long[] hullOf(int[] members) {
        if (members.length == 0) {
            return new long[0];
        }
        long[] hull = ExactHull.indices(
                Arrays.stream(members).mapToDouble(i -> cloud.x[i]).toArray(),
                Arrays.stream(members).mapToDouble(i -> cloud.y[i]).toArray());
        Arrays.setAll(hull, i -> members[(int) hull[i]]);
        return hull;
    }
}
