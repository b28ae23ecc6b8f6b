package io.github.vqhull.jvm;

import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.Vertices;

/**
 * What a stream has kept: its hull as of some time, and then the candidates since. They are reduced to their hull only
 * when they have doubled, which keeps the whole at O(n log n).
 */
final class KeptPoints {
    // Fewer candidates than this are not worth a call of Quickhull.
    private static final int MIN_PENDING = 512;

    /**
     * A change that has been worked out but not made.
     *
     * @param isHull whether the points are the new hull, or else more candidates
     */
    record Update(PointList points, boolean isHull) {}

    private final Quickhull quickhull;

    /** The first {@link #vertices} of these are a hull. No point here is ever overwritten: callers may hold them. */
    private PointList points = new PointList(0);

    private long vertices;

    KeptPoints(Quickhull quickhull) {
        this.quickhull = quickhull;
    }

    /** Works out how fresh candidates would join. It uses them up, and changes nothing here. */
    Update prepare(PointList fresh) {
        boolean due = points.size() + fresh.size() > 2 * vertices + MIN_PENDING;
        return due ? reduceWith(fresh) : new Update(fresh, false);
    }

    /** Makes the change, or none of it if memory runs out. */
    void commit(Update update) {
        if (update.isHull()) {
            points = update.points();
            vertices = points.size();
        } else {
            points.addAll(update.points().points(), update.points().size());
        }
    }

    Vertices hull() {
        if (points.size() > vertices) {
            commit(reduceWith(new PointList(0)));
        }
        return points.vertices();
    }

    private Update reduceWith(PointList fresh) {
        fresh.addAll(points.points(), points.size());
        quickhull.reduce(fresh);
        fresh.trim();
        return new Update(fresh, true);
    }
}
