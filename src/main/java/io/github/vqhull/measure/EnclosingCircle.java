package io.github.vqhull.measure;

import java.util.Random;
import java.util.stream.LongStream;

/**
 * The smallest circle around a hull. Welzl's algorithm is exact, but slow when the vertices are nearly on one circle.
 * So it first runs on a few of them, joined each round by the vertex that is farthest outside, which nearly always
 * ends within ten rounds. Running it on all vertices is what bounds the expected time.
 */
final class EnclosingCircle {
    private static final int ROUNDS = 48;
    private static final long SEED = 1; // fixed, so that one hull has one answer

    private EnclosingCircle() {}

    /** Writes the centre's x and y, and the radius. */
    static void of(Ring ring, double[] out, int at) {
        if (ring.size() < 2) {
            Polygon.vertex(ring, 0).write(out, at);
            out[at + 2] = 0;
        } else {
            smallest(ring, ROUNDS).write(out, at);
        }
    }

    static Disc smallest(Ring ring, int rounds) {
        // Filled from the back: the latest vertices are the likeliest to be on the rim, and Welzl gains from them
        // first.
        long[] chosen = new long[rounds + 2];
        chosen[rounds] = ring.size() / 2;
        for (int first = rounds; first > 0; first--) {
            Disc disc = welzl(ring, chosen, first);
            long farthest = farthest(ring, disc);
            if (!disc.clearlyExcludes(farthest)) {
                return disc;
            }
            chosen[first - 1] = farthest;
        }
        return welzl(ring, shuffled(ring.size()), 0);
    }

    private static long farthest(Ring ring, Disc disc) {
        long farthest = 0;
        Wide most = Wide.ZERO;
        for (long i = 0; i < ring.size(); i++) {
            Wide distance = disc.squaredDistance(i);
            if (distance.exceeds(most)) {
                most = distance;
                farthest = i;
            }
        }
        return farthest;
    }

    /** The smallest disc around the vertices from {@code v[first]} on, which are distinct and at least two. */
    private static Disc welzl(Ring ring, long[] v, int first) {
        Disc disc = new Disc(ring, v[first], v[first + 1], v[first + 1]);
        for (int i = first + 2; i < v.length; i++) {
            if (disc.excludes(v[i])) {
                disc = new Disc(ring, v[i], v[first], v[first]);
                for (int j = first + 1; j < i; j++) {
                    if (disc.excludes(v[j])) {
                        disc = new Disc(ring, v[i], v[j], v[j]);
                        for (int k = first; k < j; k++) {
                            if (disc.excludes(v[k])) {
                                disc = new Disc(ring, v[i], v[j], v[k]);
                            }
                        }
                    }
                }
            }
        }
        return disc;
    }

    private static long[] shuffled(long size) {
        long[] order = LongStream.range(0, size).toArray();
        Random random = new Random(SEED);
        for (int i = 1; i < order.length; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
