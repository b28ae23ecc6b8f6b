package io.github.vqhull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The tests' reference: Andrew's monotone chain in BigDecimal. It shares no code with the library. */
final class ExactHull {
    private record Site(double x, double y, int index) implements Comparable<Site> {
        @Override
        public int compareTo(Site other) {
            return x != other.x ? Double.compare(x, other.x) : Double.compare(y, other.y);
        }
    }

    private ExactHull() {}

    /** Returns the vertices' indices as the contract orders them, leaving out points that are not finite. */
    static long[] indices(double[] x, double[] y) {
        // Adding 0.0 turns -0.0 into 0.0, and the sort is stable, so the first of equal points has the lowest index.
        Site[] sites = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .mapToObj(i -> new Site(x[i] + 0.0, y[i] + 0.0, i))
                .toArray(Site[]::new);
        Arrays.sort(sites);
        int[] firsts = IntStream.range(0, sites.length)
                .filter(i -> i == 0 || sites[i].compareTo(sites[i - 1]) != 0)
                .toArray();
        if (firsts.length == 1) {
            return new long[] {sites[0].index()};
        }
        int[] backwards = IntStream.range(0, firsts.length)
                .map(i -> firsts[firsts.length - 1 - i])
                .toArray();
        return LongStream.concat(chain(sites, firsts), chain(sites, backwards)).toArray();
    }

    /** Returns the right turns along the sites, without the last site. */
    private static LongStream chain(Site[] sites, int[] order) {
        Site[] chain = new Site[order.length];
        int size = 0;
        for (int i : order) {
            while (size >= 2 && turn(chain[size - 2], chain[size - 1], sites[i]) >= 0) {
                size--;
            }
            chain[size++] = sites[i];
        }
        return Arrays.stream(chain, 0, Math.max(size - 1, 0)).mapToLong(Site::index);
    }

    private static int turn(Site a, Site b, Site c) {
        return turn(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
    }

    /** Returns +1 for a left turn. Doubles answer only with a thousand times the margin that they need. */
    static int turn(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        if (Math.abs(left - right) > 1e-12 * (Math.abs(left) + Math.abs(right)) + 1e-300) {
            return left > right ? 1 : -1;
        }
        BigDecimal x = new BigDecimal(ax);
        BigDecimal y = new BigDecimal(ay);
        BigDecimal exactLeft = new BigDecimal(bx).subtract(x).multiply(new BigDecimal(cy).subtract(y));
        BigDecimal exactRight = new BigDecimal(by).subtract(y).multiply(new BigDecimal(cx).subtract(x));
        return exactLeft.compareTo(exactRight);
    }
}
