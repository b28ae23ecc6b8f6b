package io.github.vqhull.jvm.vector;

import io.github.vqhull.jvm.small.Lanes.Tables;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gift wrapping on the Vector API, as a selection sort. A step holds the best next vertex so far in registers, and
 * swaps it with each point that lies to its left. The winner leaves the table, so each step is a row shorter. A
 * comparison with NaN is false, so the filling never moves. Any turn too close to call, as with equal or collinear
 * points, gives up the lane. As in {@link VectorLoops}, no vector is passed to a method of ours.
 */
final class VectorLanes {
    private static final VectorSpecies<Double> DOUBLES = VectorLoops.DOUBLES;
    private static final int LANES = DOUBLES.length();

    // Each product in a turn is at most the area of the group's bounds, so it errs by at most 8u of that. This is 16u.
    private static final double RELATIVE_ERROR = 0x1p-49;
    // While that area is below this, no turn overflows.
    private static final double MAX_AREA = 0x1p1000;

    private VectorLanes() {}

    static void wrap(Tables tables, int rows) {
        moveLeastToTop(tables, rows);
        double[] xs = tables.x;
        double[] ys = tables.y;
        double[] origins = tables.origins;
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector area = DoubleVector.fromArray(DOUBLES, tables.sizes, 0);
        DoubleVector bound = area.mul(RELATIVE_ERROR).add(Double.MIN_NORMAL);
        DoubleVector atX = DoubleVector.fromArray(DOUBLES, xs, 0);
        DoubleVector atY = DoubleVector.fromArray(DOUBLES, ys, 0);
        DoubleVector at = DoubleVector.fromArray(DOUBLES, origins, 0);
        DoubleVector p = at;
        DoubleVector size = zero;
        // 1 in a lane that is still wrapping, and 0 in one that has closed its hull or met a doubt.
        DoubleVector open = zero.blend(one, area.lt(MAX_AREA));
        for (int found = 1; found <= rows; found++) {
            at.intoArray(tables.vertices, (found - 1) * LANES);
            // The least point sits out the first step. It starts the second, and is a candidate from then on.
            int seed = (found == 2 ? 0 : Math.max(1, found - 1)) * LANES;
            DoubleVector nextX = DoubleVector.fromArray(DOUBLES, xs, seed);
            DoubleVector nextY = DoubleVector.fromArray(DOUBLES, ys, seed);
            DoubleVector next = DoubleVector.fromArray(DOUBLES, origins, seed);
            for (int i = Math.max(2, found) * LANES; i < rows * LANES; i += LANES) {
                DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, i);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, ys, i);
                DoubleVector origin = DoubleVector.fromArray(DOUBLES, origins, i);
                DoubleVector left = nextX.sub(atX).mul(y.sub(atY));
                DoubleVector right = nextY.sub(atY).mul(x.sub(atX));
                VectorMask<Double> better = right.lt(left);
                open = open.blend(zero, left.sub(right).abs().lt(bound));
                x.blend(nextX, better).intoArray(xs, i);
                y.blend(nextY, better).intoArray(ys, i);
                origin.blend(next, better).intoArray(origins, i);
                nextX = nextX.blend(x, better);
                nextY = nextY.blend(y, better);
                next = next.blend(origin, better);
            }
            VectorMask<Double> closes = next.eq(p);
            size = size.add(zero.blend(open.mul((double) found), closes));
            open = open.blend(zero, closes);
            if (!open.eq(one).anyTrue()) {
                break;
            }
            at = next;
            atX = nextX;
            atY = nextY;
        }
        size.intoArray(tables.sizes, 0);
    }

    /** Also numbers the rows, and leaves the area of each group's bounds in the table of sizes. */
    private static void moveLeastToTop(Tables tables, int rows) {
        double[] xs = tables.x;
        double[] ys = tables.y;
        DoubleVector leastX = DoubleVector.fromArray(DOUBLES, xs, 0);
        DoubleVector leastY = DoubleVector.fromArray(DOUBLES, ys, 0);
        DoubleVector least = DoubleVector.zero(DOUBLES);
        DoubleVector row = least;
        DoubleVector maxX = leastX;
        DoubleVector minY = leastY;
        DoubleVector maxY = leastY;
        for (int i = LANES; i < rows * LANES; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, ys, i);
            row = row.add(1.0);
            VectorMask<Double> less = x.lt(leastX).or(x.eq(leastX).and(y.lt(leastY)));
            x.blend(leastX, less).intoArray(xs, i);
            y.blend(leastY, less).intoArray(ys, i);
            row.blend(least, less).intoArray(tables.origins, i);
            leastX = leastX.blend(x, less);
            leastY = leastY.blend(y, less);
            least = least.blend(row, less);
            maxX = maxX.blend(x, maxX.lt(x));
            minY = minY.blend(y, y.lt(minY));
            maxY = maxY.blend(y, maxY.lt(y));
        }
        leastX.intoArray(xs, 0);
        leastY.intoArray(ys, 0);
        least.intoArray(tables.origins, 0);
        maxX.sub(leastX).mul(maxY.sub(minY)).intoArray(tables.sizes, 0);
    }
}
