package io.github.vqhull.sphere;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Graham's scan about an input point, the pivot, which need not be a vertex. It uses nothing but {@link Turn}, so it
 * needs no hemisphere to project on, and finds out on the way whether there is one.
 */
final class GrahamScan {
    private static final Position X = Position.of(0, 0, 0);
    private static final Position Y = Position.of(90, 0, 0);
    private static final Position Z = Position.of(0, 90, 0);

    private Position pivot;
    // Two axes that span space together with the pivot.
    private final Position firstAxis;
    private final Position secondAxis;
    /** Empty, unless these points have proved that there is no open hemisphere. */
    private List<Position> witnesses = List.of();

    private GrahamScan(Position pivot) {
        this.pivot = pivot;
        boolean polar = Math.abs(pivot.z()) > 0.5;
        firstAxis = polar ? X : Z;
        secondAxis = polar || Math.abs(pivot.x()) > 0.5 ? Y : X;
    }

    static SphericalPolygon hull(List<Position> points) {
        if (points.isEmpty()) {
            return SphericalPolygon.EMPTY;
        }
        GrahamScan scan = new GrahamScan(points.get(0));
        List<Position> star = scan.star(points);
        List<Position> ring = scan.witnesses.isEmpty() ? scan.corners(star) : star;
        return scan.witnesses.isEmpty()
                ? new SphericalPolygon(fromLeast(ring), true)
                : new SphericalPolygon(scan.witnesses, false);
    }

    /** Returns the farthest point in each direction from the pivot, clockwise. */
    private List<Position> star(List<Position> points) {
        List<Position> firstHalf = new ArrayList<>();
        List<Position> secondHalf = new ArrayList<>();
        for (Position point : points) {
            int half = Turn.of(pivot, axisBeside(point), point);
            if (half != 0) {
                (half > 0 ? firstHalf : secondHalf).add(point);
            } else if (pivot.dot(point) > 0) {
                pivot = pivot.preferred(point);
            } else {
                witnesses = List.of(pivot, point);
                return List.of();
            }
        }
        List<Position> star = new ArrayList<>();
        appendFarthest(firstHalf, star);
        appendFarthest(secondHalf, star);
        return star;
    }

    private void appendFarthest(List<Position> half, List<Position> star) {
        half.sort((p, q) -> Turn.of(pivot, q, p));
        int start = star.size();
        for (Position point : half) {
            int last = star.size() - 1;
            if (last < start || Turn.of(pivot, star.get(last), point) != 0) {
                star.add(point);
                continue;
            }
            int farther = along(star.get(last), point);
            if (farther >= 0) {
                star.set(last, farther > 0 ? point : point.preferred(star.get(last)));
            }
        }
    }

    /** Returns an axis off the great circle through the pivot and the point, if those two determine one. */
    private Position axisBeside(Position point) {
        return Turn.of(pivot, firstAxis, point) != 0 ? firstAxis : secondAxis;
    }

    /**
     * For p on the great circle from the pivot to q, returns 1 if the shorter arc from p to q runs the same way, -1 if
     * it runs against it, and 0 if p and q are equal or antipodal.
     */
    private int along(Position p, Position q) {
        Position axis = axisBeside(q);
        return Turn.of(p, axis, q) * Turn.of(pivot, axis, q);
    }

    private List<Position> corners(List<Position> star) {
        int size = star.size();
        if (size < 2) {
            star.add(pivot);
            return star;
        }
        if (size == 2 && Turn.of(pivot, star.get(0), star.get(1)) == 0) {
            if (along(star.get(0), star.get(1)) <= 0) {
                witnesses = List.of(pivot, star.get(0), star.get(1));
            }
            return star;
        }
        for (int i = 0; i < size; i++) {
            int gap = Turn.of(pivot, star.get(i), star.get((i + 1) % size));
            if (gap <= 0) { // half a turn or more without a point, so the pivot is on the boundary
                Collections.rotate(star, -(i + 1));
                List<Position> chain = chain(star);
                if (gap < 0) {
                    chain.add(pivot);
                }
                return chain;
            }
        }
        return closed(chain(star));
    }

    /** Drops the dents between the first point and the last. */
    private List<Position> chain(List<Position> star) {
        List<Position> chain = new ArrayList<>();
        for (Position point : star) {
            while (chain.size() >= 2 && isDent(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        return chain;
    }

    /** Drops the dents where the ends of a chain meet. Three points are always left, as they surround the pivot. */
    private List<Position> closed(List<Position> chain) {
        int first = 0;
        int last = chain.size() - 1;
        while (true) {
            if (isDent(chain.get(last - 1), chain.get(last), chain.get(first))) {
                last--;
            } else if (isDent(chain.get(last), chain.get(first), chain.get(first + 1))) {
                first++;
            } else {
                return chain.subList(first, last + 1);
            }
        }
    }

    /**
     * Whether q lies in the triangle of p, r and the pivot, where p to q and q to r are each less than half a turn
     * about the pivot. If q is no corner and yet p to r is half a turn or more, the four fit in no open hemisphere.
     */
    private boolean isDent(Position p, Position q, Position r) {
        if (Turn.of(p, q, r) > 0) {
            return false;
        }
        if (Turn.of(pivot, p, r) > 0) {
            return true;
        }
        witnesses = List.of(pivot, p, q, r);
        return false;
    }

    private static List<Position> fromLeast(List<Position> ring) {
        int least = 0;
        for (int i = 1; i < ring.size(); i++) {
            least = ring.get(i).comesBefore(ring.get(least)) ? i : least;
        }
        Collections.rotate(ring, -least);
        return List.copyOf(ring);
    }
}
