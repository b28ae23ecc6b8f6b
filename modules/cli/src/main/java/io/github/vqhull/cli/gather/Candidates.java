package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.util.Arrays;

/**
 * The points of a group that may still be vertices. Unlike the library's accumulator it keeps indices that have gaps,
 * and is small enough to have one for each of many groups. Points must come in the order of their indices, as far as
 * equal points go, so that the lowest index wins.
 */
final class Candidates {
    /** Below this many points, growing is cheaper than a call of the engine. */
    private static final int LEAST_TO_THIN = 64;

    private final VqHull engine;
    private double[] xy = new double[2];
    private long[] indices = new long[1];
    private int size;
    private long points;
    private long longitudes;

    Candidates(VqHull engine) {
        this.engine = engine;
    }

    void add(double x, double y, long index) {
        keep(x, y, index);
        points++;
        longitudes |= Longitudes.zoneOf(x);
    }

    void addAll(Candidates later) {
        for (int i = 0; i < later.size; i++) {
            keep(later.xy[2 * i], later.xy[2 * i + 1], later.indices[i]);
        }
        points += later.points;
        longitudes |= later.longitudes;
    }

    void addAll(Outline later) {
        for (int i = 0; i < later.size(); i++) {
            keep(later.x(i), later.y(i), later.index(i));
        }
        points += later.points();
    }

    void clear() {
        size = 0;
        points = 0;
        longitudes = 0;
    }

    long longitudes() {
        return longitudes;
    }

    Outline outline() {
        return Outline.of(engine.hull(Points.interleaved(xy).slice(0, size)), indices, points);
    }

    private void keep(double x, double y, long index) {
        if (size == indices.length) {
            makeRoom();
        }
        put(size++, x, y, index);
    }

    /** Leaves at least half of the room free, so thinning costs O(log n) a point even if all are vertices. */
    private void makeRoom() {
        if (size >= LEAST_TO_THIN) {
            Outline kept = outline();
            size = kept.size();
            for (int i = 0; i < size; i++) {
                put(i, kept.x(i), kept.y(i), kept.index(i));
            }
        }
        if (size > indices.length / 2) {
            xy = Arrays.copyOf(xy, Math.multiplyExact(2, xy.length));
            indices = Arrays.copyOf(indices, 2 * indices.length);
        }
    }

    private void put(int i, double x, double y, long index) {
        xy[2 * i] = x;
        xy[2 * i + 1] = y;
        indices[i] = index;
    }
}
