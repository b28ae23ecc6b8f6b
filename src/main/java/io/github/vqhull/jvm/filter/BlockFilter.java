package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's part of the filter. It must be given points in the order of their indices. */
public final class BlockFilter {
    private static final int SEEN_BITS = 9; // a table of 16 KB
    private static final int SEEN_SLOT = 4; // doubles: two points
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Loops loops;
    private final boolean skipNonFinite;
    private final PointReader reader;
    private final int[] listed = new int[PointReader.POINTS];
    private final PointList survivors = new PointList(0);
    private final Quickhull quickhull;
    /** Recent survivors by hash, two for each, as x and y. A repeat has a higher index, so it cannot be a vertex. */
    private final double[] seen = new double[SEEN_SLOT << SEEN_BITS];

    BlockFilter(Loops loops, boolean skipNonFinite) {
        this.loops = loops;
        this.skipNonFinite = skipNonFinite;
        reader = new PointReader(PointReader.POINTS, loops);
        quickhull = new Quickhull(loops, false, 1);
        Arrays.fill(seen, Double.NaN);
    }

    public PointList survivors() {
        return survivors;
    }

    /** Keeps only the vertices among the survivors of an input of that many points. */
    public void reduce(long points) {
        quickhull.forSurvivors(survivors.size(), points).reduce(survivors);
    }

    /**
     * Adds the survivors of a range. Returns the position of a point that is refused, or {@link NonFinitePoint#NONE}.
     */
    long filterRange(Source points, long from, long to, long firstIndex, @Nullable InteriorFilter filter) {
        for (long at = from; at < to; at += PointReader.POINTS) {
            int count = (int) Math.min(PointReader.POINTS, to - at);
            PointBuffer block = reader.buffer();
            int left = filter != null
                    ? filter.survivors(loops, reader, points, at, count, firstIndex, listed)
                    : loops.outside(Box.EMPTY, reader.read(points, at, count), 0, count, listed);
            for (int k = 0; k < left; k++) {
                int i = listed[k];
                if (Box.FINITE.contains(block.x[i], block.y[i])) {
                    keepIfNew(block.x[i], block.y[i], firstIndex + at + i);
                } else if (!skipNonFinite) {
                    return at + i;
                }
            }
        }
        return NonFinitePoint.NONE;
    }

    private void keepIfNew(double x, double y, long index) {
        // Small integers differ only in their high bits, which a product alone would not spread.
        long hash = Long.reverseBytes(Double.doubleToRawLongBits(x)) * GOLDEN_RATIO;
        hash = (hash ^ Long.reverseBytes(Double.doubleToRawLongBits(y))) * GOLDEN_RATIO;
        int slot = SEEN_SLOT * (int) (hash >>> (Long.SIZE - SEEN_BITS));
        if ((seen[slot] != x || seen[slot + 1] != y) && (seen[slot + 2] != x || seen[slot + 3] != y)) {
            seen[slot + 2] = seen[slot];
            seen[slot + 3] = seen[slot + 1];
            seen[slot] = x;
            seen[slot + 1] = y;
            survivors.add(x, y, index);
        }
    }
}
