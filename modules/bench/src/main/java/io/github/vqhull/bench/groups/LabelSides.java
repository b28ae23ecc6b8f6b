package io.github.vqhull.bench.groups;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

/** A workload's points in random order with a label each, against the same groups in order. */
final class LabelSides {
    private LabelSides() {}

    /** The hulls are read off the clock, since that would add the same to both sides and bring the ratio nearer 1. */
    static List<Side> of(Workload sorted, VqHull engine, long seed) {
        long exact = Digest.of(Digest.proven(engine.hulls(sorted.points(), sorted.offsets()), sorted));
        int[] labels = shuffledLabels(sorted, seed);
        double[] x = new double[labels.length];
        double[] y = new double[labels.length];
        long[] next = sorted.offsets().clone();
        for (int i = 0; i < labels.length; i++) {
            int source = (int) next[labels[i]]++;
            x[i] = sorted.x()[source];
            y[i] = sorted.y()[source];
        }
        return List.of(
                side(
                        "hullsByLabel",
                        sorted,
                        exact,
                        () -> engine.hullsByLabel(Points.of(x, y), labels, sorted.groups())),
                side("hulls", sorted, exact, () -> engine.hulls(sorted.points(), sorted.offsets())));
    }

    private static int[] shuffledLabels(Workload sorted, long seed) {
        int[] labels = new int[sorted.x().length];
        for (int g = 0; g < sorted.groups(); g++) {
            Arrays.fill(labels, (int) sorted.offsets()[g], (int) sorted.offsets()[g + 1], g);
        }
        Random random = new Random(seed);
        for (int i = labels.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int label = labels[i];
            labels[i] = labels[j];
            labels[j] = label;
        }
        return labels;
    }

    private static Side side(String name, Workload workload, long exact, Callable<List<Hull>> work) {
        return new Side(
                name,
                Side.Role.VQHULL,
                1,
                workload.x().length,
                watch -> Digest.faultIn(Digest.of(watch.time(work)), exact));
    }
}
