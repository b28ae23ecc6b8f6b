package io.github.vqhull.bench.input;

import java.util.BitSet;
import java.util.Optional;

/**
 * Proves that a ring is the hull of some points, without computing a hull. The ring must consist of input points, rise
 * and then fall in (x, y) order, and turn strictly right throughout. Every other point must be within it, and none may
 * equal a vertex that has a higher index.
 */
public final class HullProof {
    private final Columns points;
    private final long from;
    private final long to;
    private final Ring ring;

    private HullProof(Columns points, long from, long to, Ring ring) {
        this.points = points;
        this.from = from;
        this.to = to;
        this.ring = ring;
    }

    /** Returns why the ring is not the hull of the points from {@code from} up to {@code to}, if it is not. */
    public static Optional<String> faultIn(Ring ring, Columns points, long from, long to) {
        if (ring.size() == 0) {
            return from == to ? Optional.empty() : Optional.of("there is no vertex");
        }
        HullProof proof = new HullProof(points, from, to, ring);
        return firstFault(ring.size(), proof::faultInVertex).or(proof::faultInOutline);
    }

    private Optional<String> faultInVertex(long v, ExactTurn turn) {
        long index = ring.index(v);
        double x = ring.x(v);
        double y = ring.y(v);
        if (index < from || index >= to || points.x(index) != x || points.y(index) != y) {
            return Optional.of("vertex " + v + " is not the point that its index names");
        }
        long b = next(v);
        long c = next(b);
        if (ring.size() > 2 && turn.sign(x, y, ring.x(b), ring.y(b), ring.x(c), ring.y(c)) >= 0) {
            return Optional.of("vertex " + b + " is no strict right turn");
        }
        return Optional.empty();
    }

    private Optional<String> faultInOutline() {
        long last = 0;
        while (last + 1 < ring.size() && compare(ring.x(last), ring.y(last), last + 1) < 0) {
            last++;
        }
        for (long v = last; v < ring.size() && ring.size() > 1; v++) {
            if (compare(ring.x(v), ring.y(v), next(v)) <= 0) {
                return Optional.of("the ring does not go round once from its least point");
            }
        }
        BitSet vertices = new BitSet(Math.toIntExact(to - from));
        for (long v = 0; v < ring.size(); v++) {
            vertices.set((int) (ring.index(v) - from));
        }
        Chain upper = new Chain(last, true);
        Chain lower = new Chain(ring.size() - last, false);
        return firstFault(
                to - from,
                (i, turn) -> vertices.get((int) i) ? Optional.empty() : faultInPoint(from + i, upper, lower, turn));
    }

    private Optional<String> faultInPoint(long index, Chain upper, Chain lower, ExactTurn turn) {
        double x = points.x(index);
        double y = points.y(index);
        long last = upper.edges;
        if (compare(x, y, 0) < 0 || compare(x, y, last) > 0) {
            return outside(index);
        }
        boolean above = last == 0 || turn.sign(ring.x(0), ring.y(0), ring.x(last), ring.y(last), x, y) >= 0;
        Chain chain = above ? upper : lower;
        long position = chain.lastNotAfter(x, y);
        long a = chain.vertex(position);
        if (compare(x, y, a) == 0) {
            return index > ring.index(a)
                    ? Optional.empty()
                    : Optional.of("point " + index + " equals vertex " + a + " and has a lower index");
        }
        long b = chain.vertex(position + 1);
        int side = turn.sign(ring.x(a), ring.y(a), ring.x(b), ring.y(b), x, y);
        return side == (above ? 1 : -1) ? outside(index) : Optional.empty();
    }

    private static Optional<String> outside(long index) {
        return Optional.of("point " + index + " is outside");
    }

    private long next(long v) {
        return v + 1 == ring.size() ? 0 : v + 1;
    }

    /** Compares by x and then y. Unlike {@link Double#compare}, it takes -0.0 for 0.0. */
    private int compare(double x, double y, long v) {
        double vx = ring.x(v);
        return (int) Math.signum(x != vx ? x - vx : y - ring.y(v));
    }

    @FunctionalInterface
    private interface Inspection {
        Optional<String> faultAt(long i, ExactTurn turn);
    }

    private static Optional<String> firstFault(long count, Inspection inspection) {
        Team.Share<Optional<String>> share = (begin, end) -> {
            ExactTurn turn = new ExactTurn();
            Optional<String> fault = Optional.empty();
            for (long i = begin; i < end && fault.isEmpty(); i++) {
                fault = inspection.faultAt(i, turn);
            }
            return fault;
        };
        return Team.map(count, share).stream().flatMap(Optional::stream).findFirst();
    }

    /** The upper or lower half of the ring, from left to right, with a table that finds a point's edge by its x. */
    private final class Chain {
        private static final int EDGES_PER_SLAB = 4;

        private final long edges;
        private final boolean upper;
        private final double halfLeastX;
        private final double slabsPerHalfUnit;
        /** The first position whose vertex is in each slab or a later one. */
        private final int[] starts;

        Chain(long edges, boolean upper) {
            this.edges = edges;
            this.upper = upper;
            // Spare slabs let most points of a small hull find their edge without a search.
            int slabs = (int) Math.max(edges / EDGES_PER_SLAB + 1, Math.min(to - from, 1 << 12));
            starts = new int[slabs + 1];
            halfLeastX = ring.x(0) / 2; // halves, so that the width cannot overflow
            slabsPerHalfUnit = slabs / (ring.x(vertex(edges)) / 2 - halfLeastX);
            for (long position = 0; position <= edges; position++) {
                starts[slab(ring.x(vertex(position))) + 1]++;
            }
            for (int slab = 0; slab < slabs; slab++) {
                starts[slab + 1] += starts[slab];
            }
        }

        long vertex(long position) {
            return upper || position == 0 ? position : ring.size() - position;
        }

        long lastNotAfter(double x, double y) {
            int slab = slab(x);
            int low = Math.max(starts[slab] - 1, 0);
            int high = starts[slab + 1];
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (compare(x, y, vertex(middle)) >= 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        /** Never falls as x rises, which is all that the search needs of it. */
        private int slab(double x) {
            return Math.min((int) ((x / 2 - halfLeastX) * slabsPerHalfUnit), starts.length - 2);
        }
    }
}
