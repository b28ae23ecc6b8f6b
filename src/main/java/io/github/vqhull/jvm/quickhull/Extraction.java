package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.exact.Orientation;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.Subset;
import io.github.vqhull.kernel.Tasks;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * The paper's subset extraction, in place: S1 goes to the front of a range and S2 to its back. It moves a chunk at a
 * time where the paper moves a vector. One chunk from each end is held back, and the next is read from the side with
 * the smaller gap, so that no write can overtake a read.
 *
 * <p>A step may be given a team of extractions, one for each thread, which may include this one.
 */
final class Extraction {
    // The chunk and both subsets fit in the first-level cache.
    private static final int CHUNK = 512;

    // Each step multiplies the size limit by this, which is what bounds the depth.
    private static final double SIZE_LIMIT_DECAY = 0.75;
    // A step that keeps more than this share of its points marks its parts as dense.
    private static final double DENSE_SHARE = 0.85;

    // Less than this for a member of a team does not pay for waking it and for tidying up.
    private static final int MEMBER_POINTS = 8 * CyclicSpan.BLOCK;

    private enum Step {
        HALVE,
        SPLIT,
        PARTITION
    }

    private final Loops loops;
    private final Subset s1;
    private final Subset s2;
    private final PointBuffer staged;
    private final PointBuffer heldLeft;
    private final PointBuffer heldRight;
    private final int[] listed;

    /** Slot 0 is p or the pivot, and slot 1 is q: of all their copies so far, the one with the lowest index. */
    private final PointBuffer corners = new PointBuffer(2);

    private double cut;
    private long leftEnd;
    private long rightBegin;

    /** Prepares for ranges of at most that many points. */
    Extraction(Loops loops, long points) {
        int chunk = (int) Math.min(points, CHUNK);
        this.loops = loops;
        s1 = new Subset(chunk);
        s2 = new Subset(chunk);
        staged = new PointBuffer(chunk);
        heldLeft = new PointBuffer(points > CHUNK ? CHUNK : 0);
        heldRight = new PointBuffer(points > CHUNK ? CHUNK : 0);
        listed = new int[chunk];
    }

    /** Divides the points by the line from the least to the greatest, which differ. Drops what is not finite. */
    Subproblem.Pair halve(PointSpan points, long size, Extremes ends, List<Extraction> team) {
        double px = ends.least().x();
        double py = ends.least().y();
        double qx = ends.greatest().x();
        double qy = ends.greatest().y();
        corners.set(0, px, py, Long.MAX_VALUE);
        corners.set(1, qx, qy, Long.MAX_VALUE);
        s1.start(px, py, qx - px, qy - py);
        s2.start(px, py, px - qx, py - qy);
        extract(points, 0, size, Step.HALVE, 1, team);
        ensureFreeSlots(2, 0, size);

        points.set(leftEnd, points, 0);
        points.set(0, corners, 0);
        points.set(rightBegin - 1, corners, 1);
        double sizeLimit = Subproblem.FIRST_SIZE_LIMIT * size;
        return new Subproblem.Pair(
                new Subproblem(0, leftEnd + 1, qx, qy, s1.farthestX, s1.farthestY, 1, sizeLimit, false),
                new Subproblem(rightBegin - 1, size, px, py, s2.farthestX, s2.farthestY, -1, sizeLimit, false));
    }

    /** Whether a subproblem has enough points for every member of a team. */
    static boolean keepsBusy(List<Extraction> team, Subproblem problem) {
        return problem.size() > (long) team.size() * MEMBER_POINTS;
    }

    /** Divides a subproblem at r, which may be any of its candidates. */
    Subproblem.Pair split(PointSpan points, Subproblem problem, double rx, double ry, List<Extraction> team) {
        long from = problem.from();
        int direction = problem.direction();
        corners.set(0, rx, ry, Long.MAX_VALUE);
        s1.start(rx, ry, rx - points.x(from), ry - points.y(from));
        s2.start(rx, ry, problem.qx() - rx, problem.qy() - ry);
        extract(points, from + 1, problem.to(), Step.SPLIT, direction, team);
        ensureFreeSlots(1, from + 1, problem.to());

        long pivot = rightBegin - 1;
        points.set(pivot, corners, 0);
        double sizeLimit = SIZE_LIMIT_DECAY * problem.sizeLimit();
        boolean dense = problem.size() - (pivot - leftEnd) > DENSE_SHARE * problem.size();
        return new Subproblem.Pair(
                new Subproblem(from, leftEnd, rx, ry, s1.farthestX, s1.farthestY, direction, sizeLimit, dense),
                new Subproblem(
                        pivot,
                        problem.to(),
                        problem.qx(),
                        problem.qy(),
                        s2.farthestX,
                        s2.farthestY,
                        direction,
                        sizeLimit,
                        dense));
    }

    /**
     * Divides a range at an x, in the order of the direction, and returns where the second part starts. It computes no
     * heights and drops nothing, which makes it the cheaper step where few points could be dropped.
     */
    long partition(PointSpan points, long from, long to, double x, int direction) {
        cut = x;
        extract(points, from, to, Step.PARTITION, direction);
        return leftEnd;
    }

    /** The corners leave their own slots free, unless another thread changed them. Then others give way. */
    private void ensureFreeSlots(int slots, long from, long to) {
        leftEnd = Math.max(from, Math.min(leftEnd, rightBegin - slots));
        rightBegin = Math.min(to, Math.max(rightBegin, leftEnd + slots));
    }

    /**
     * Each member extracts from its own blocks. Since those alternate, the members' S1 all end at about the same place,
     * and so do their S2. The two ragged stretches are then extracted once more.
     */
    private void extract(PointSpan points, long from, long to, Step step, int direction, List<Extraction> team) {
        int members = (int) Math.min(team.size(), (to - from) / MEMBER_POINTS);
        if (members <= 1) {
            extract(points, from, to, step, direction);
            return;
        }
        CyclicSpan[] shares = new CyclicSpan[members];
        for (int m = 0; m < members; m++) {
            shares[m] = new CyclicSpan(points, from, to, m, members);
            team.get(m).corners.write(0, corners, 0, 2);
            team.get(m).s1.startLike(s1);
            team.get(m).s2.startLike(s2);
        }
        Tasks.run(
                members, members, (m, worker) -> team.get(m).extract(shares[m], 0, shares[m].size(), step, direction));

        LongSummaryStatistics left = new LongSummaryStatistics();
        LongSummaryStatistics right = new LongSummaryStatistics();
        for (int m = 0; m < members; m++) {
            Extraction member = team.get(m);
            left.accept(shares[m].place(member.leftEnd));
            right.accept(shares[m].place(member.rightBegin));
            offerCorner(0, member.corners, 0);
            offerCorner(1, member.corners, 1);
            s1.offerFarthest(member.s1);
            s2.offerFarthest(member.s2);
        }
        for (int m = 0; m < members; m++) {
            team.get(m).blankGap(shares[m], left.getMax(), right.getMin());
        }
        if (left.getMax() > right.getMin()) {
            extract(points, left.getMin(), right.getMax(), step, direction);
        } else {
            extract(points, left.getMin(), left.getMax(), step, direction);
            long end = leftEnd;
            extract(points, right.getMin(), right.getMax(), step, direction);
            leftEnd = end;
        }
    }

    /** Fills the gap between S1 and S2, apart from a middle part, with copies of a corner, which a step drops. */
    private void blankGap(CyclicSpan share, long middleFrom, long middleTo) {
        for (long i = leftEnd; i < rightBegin && share.place(i) < middleFrom; i++) {
            share.set(i, corners.x[0], corners.y[0], Long.MAX_VALUE);
        }
        for (long i = rightBegin - 1; i >= leftEnd && share.place(i) >= middleTo; i--) {
            share.set(i, corners.x[0], corners.y[0], Long.MAX_VALUE);
        }
    }

    private void extract(PointSpan points, long from, long to, Step step, int direction) {
        leftEnd = from;
        rightBegin = to;
        if (to - from <= CHUNK) {
            readAndDistribute(points, from, (int) (to - from), step, direction);
            return;
        }
        int rightCount = (int) Math.min(CHUNK, to - from - CHUNK);
        long readLeft = from + CHUNK;
        long readRight = to - rightCount;
        points.read(from, CHUNK, heldLeft);
        points.read(readRight, rightCount, heldRight);
        while (readLeft < readRight) {
            int count = (int) Math.min(CHUNK, readRight - readLeft);
            long at;
            if (readLeft - leftEnd <= rightBegin - readRight) {
                at = readLeft;
                readLeft += count;
            } else {
                readRight -= count;
                at = readRight;
            }
            readAndDistribute(points, at, count, step, direction);
        }
        distribute(heldLeft, 0, CHUNK, points, step, direction);
        distribute(heldRight, 0, rightCount, points, step, direction);
    }

    private void readAndDistribute(PointSpan points, long from, int count, Step step, int direction) {
        PointBuffer holder = points.holderOf(from, count);
        if (holder != null) {
            int slot = points.slot(from);
            distribute(holder, slot, slot + count, points, step, direction);
        } else {
            points.read(from, count, staged);
            distribute(staged, 0, count, points, step, direction);
        }
    }

    private void distribute(PointBuffer chunk, int from, int to, PointSpan points, Step step, int direction) {
        s1.count = 0;
        s2.count = 0;
        Subset lesser = direction > 0 ? s1 : s2;
        Subset greater = direction > 0 ? s2 : s1;
        switch (step) {
            case HALVE -> {
                int doubtful = loops.halve(chunk, from, to, s1, s2, listed);
                for (int i = 0; i < doubtful; i++) {
                    decideExactly(chunk, listed[i]);
                }
            }
            case SPLIT -> {
                int copies = loops.split(chunk, from, to, lesser, greater, listed);
                for (int i = 0; i < copies; i++) {
                    offerCorner(0, chunk, listed[i]);
                }
            }
            case PARTITION -> loops.partition(chunk, from, to, cut, lesser, greater);
        }
        points.write(leftEnd, s1.points, 0, s1.count);
        leftEnd += s1.count;
        rightBegin -= s2.count;
        points.write(rightBegin, s2.points, 0, s2.count);
    }

    private void decideExactly(PointBuffer chunk, int i) {
        double x = chunk.x[i];
        double y = chunk.y[i];
        if (x == corners.x[0] && y == corners.y[0]) {
            offerCorner(0, chunk, i);
        } else if (x == corners.x[1] && y == corners.y[1]) {
            offerCorner(1, chunk, i);
        } else if (Double.isFinite(x) && Double.isFinite(y)) {
            int side = Orientation.of(corners.x[0], corners.y[0], corners.x[1], corners.y[1], x, y);
            if (side != 0) {
                (side > 0 ? s1 : s2).add(chunk, i);
            }
        }
    }

    private void offerCorner(int corner, PointBuffer chunk, int i) {
        if (chunk.index[i] < corners.index[corner]) {
            corners.set(corner, chunk, i);
        }
    }
}
