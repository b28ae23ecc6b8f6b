package io.github.vqhull.jts;

import io.github.vqhull.portable.GroupIndices;
import io.github.vqhull.portable.PortableAccumulator;
import io.github.vqhull.portable.PortableHull;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;

/** The feed for Java 17 to 24. */
final class PortableFeed extends SequenceFeed {
    private @Nullable PortableAccumulator running;

    @Override
    boolean takeInPlace(CoordinateSequence sequence) {
        return false;
    }

    @Override
    void take(double[] x, double[] y, int count) {
        if (running == null) {
            running = PortableHull.accumulator();
        }
        running.add(x, y, 0, count);
    }

    @Override
    Corners hull(double[] x, double[] y, int count) {
        if (running == null) {
            return new InBuffer(x, y, PortableHull.indices(x, y, 0, count));
        }
        running.add(x, y, 0, count);
        return new Copied(running.xs(), running.ys(), running.indices());
    }

    @Override
    IntFunction<Corners> hulls(double[] x, double[] y, int[] offsets) {
        GroupIndices hulls = PortableHull.groups(x, y, offsets);
        return group -> new InBuffer(x, y, hulls.indices(group));
    }

    @SuppressWarnings("ArrayRecordComponent") // a view, never compared
    private record InBuffer(double[] xs, double[] ys, int[] indices) implements Corners {
        @Override
        public int size() {
            return indices.length;
        }

        @Override
        public double x(int i) {
            return xs[indices[i]];
        }

        @Override
        public double y(int i) {
            return ys[indices[i]];
        }

        @Override
        public long index(int i) {
            return indices[i];
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // handed over, never compared
    private record Copied(double[] xs, double[] ys, long[] indices) implements Corners {
        @Override
        public int size() {
            return indices.length;
        }

        @Override
        public double x(int i) {
            return xs[i];
        }

        @Override
        public double y(int i) {
            return ys[i];
        }

        @Override
        public long index(int i) {
            return indices[i];
        }
    }
}
