package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.kernel.Source;
import java.util.SplittableRandom;

/** The finite ones of some points spread over an input. Jitter keeps a period in the data from hiding a part of it. */
record Sample(PointBuffer points, int size) {
    /** Draws one point from each of at most {@code most} equal stretches, with its true index. */
    static Sample of(Source source, long firstIndex, int most) {
        int draws = (int) Math.min(most, source.count());
        PointBuffer points = new PointBuffer(draws);
        SplittableRandom jitter = new SplittableRandom(source.count() + firstIndex);
        double stretch = (double) source.count() / draws;
        for (int i = 0; i < draws; i++) {
            points.index[i] = Math.min((long) ((i + jitter.nextDouble()) * stretch), source.count() - 1);
        }
        // A loop of nothing but loads lets their cache misses overlap.
        for (int i = 0; i < draws; i++) {
            points.x[i] = source.x(points.index[i]);
            points.y[i] = source.y(points.index[i]);
        }
        int size = 0;
        for (int i = 0; i < draws; i++) {
            if (Box.FINITE.contains(points.x[i], points.y[i])) {
                points.set(size++, points.x[i], points.y[i], firstIndex + points.index[i]);
            }
        }
        return new Sample(points, size);
    }
}
