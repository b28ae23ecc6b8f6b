package io.github.vqhull;

import static io.github.vqhull.groups.LabelledPoints.LEFT_OUT;
import static java.util.Objects.requireNonNull;

import io.github.vqhull.groups.LabelTable;
import io.github.vqhull.groups.LabelledPoints;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.stream.RunningGroups;
import java.util.Arrays;
import java.util.List;

/**
 * A hull for each label of points that arrive one by one or in batches, from {@link VqHull#accumulatorByLabel()}. Its
 * memory follows the size of the hulls, not the number of points: a group has no object of its own, and takes 4 bytes,
 * 24 for each vertex, and about as much again for points that wait to be reduced. It needs no closing.
 *
 * {@snippet :
 * GroupAccumulator running = VqHull.builder().build().accumulatorByLabel();
 * running.add(1, 0, 0).add(0, 5, 5).add(1, 4, 0);
 * long[] ends = running.hulls().get(1).indices(); // 0, 2
 * }
 *
 * <p>A label is the number of a group. There are as many groups as the highest label so far needs, so number them from
 * 0 without large gaps. The label -1 leaves a point out, whatever its coordinates.
 *
 * <p>Indices count all points in order of arrival, those left out too, so every way of cutting an input gives the hulls
 * that {@link VqHull#hullsByLabel} gives for the whole. A call that is refused leaves the accumulator as it was. One
 * that would take the count past 2<sup>53</sup> is refused with an {@link ArithmeticException}.
 *
 * <p>It is not thread-safe: give each thread its own and {@linkplain #merge(GroupAccumulator) merge} them.
 */
public final class GroupAccumulator {
    private final RunningGroups running;
    private final boolean skipNonFinite;
    private long count;

    GroupAccumulator(RunningGroups running, boolean skipNonFinite) {
        this.running = running;
        this.skipNonFinite = skipNonFinite;
    }

    /**
     * Adds one point.
     *
     * @param label its group, or -1
     * @param x its x coordinate
     * @param y its y coordinate
     * @return this accumulator
     * @throws IllegalArgumentException if the label is below -1 or is {@code Integer.MAX_VALUE}, or if a coordinate is
     *     NaN or infinite and the engine does not skip such points
     */
    public GroupAccumulator add(int label, double x, double y) {
        long total = countAfter(1);
        if (checked(label) != LEFT_OUT) {
            boolean finite = Double.isFinite(x) && Double.isFinite(y);
            if (!finite && !skipNonFinite) {
                throw VqHull.notFinite(count, x, y);
            }
            running.open(label);
            if (finite) {
                running.add(label, x, y, count);
            }
        }
        count = total;
        return this;
    }

    /**
     * Adds a batch of points to one group. Their memory may be reused as soon as the call returns.
     *
     * @param label their group, or -1
     * @param points the batch
     * @return this accumulator
     * @throws IllegalArgumentException as {@link #add(int, double, double)} does; the message gives the index that the
     *     first point at fault would have had
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public GroupAccumulator add(int label, Points points) {
        Source source = requireNonNull(points, "points").readable();
        long total = countAfter(source.count());
        try {
            if (checked(label) != LEFT_OUT) {
                running.add(label, source, count);
            }
        } catch (NonFinitePoint fault) {
            throw VqHull.notFinite(source, fault, count);
        }
        count = total;
        return this;
    }

    /**
     * Adds a batch of points with a label for each. The memory of both may be reused as soon as the call returns.
     *
     * @param points the batch
     * @param labels the group of each point, or -1
     * @return this accumulator
     * @throws IllegalArgumentException if there are not as many labels as points, and as {@link #add(int, double,
     *     double)} does; the message gives a label's position in {@code labels}, or the index that a point would have had
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public GroupAccumulator add(Points points, int[] labels) {
        Source source = requireNonNull(points, "points").readable();
        long total = countAfter(source.count());
        try {
            running.add(source, requireNonNull(labels, "labels"), count);
        } catch (NonFinitePoint fault) {
            throw VqHull.notFinite(source, fault, count);
        }
        count = total;
        return this;
    }

    /**
     * Adds all the points that another accumulator has seen, with the same labels, as if they arrived now.
     *
     * @param other an accumulator of any engine, or this one; it keeps its points
     * @return this accumulator
     */
    public GroupAccumulator merge(GroupAccumulator other) {
        int[] same = new int[requireNonNull(other, "other").groups()];
        Arrays.setAll(same, label -> label);
        return merge(other, same);
    }

    /**
     * Adds all the points that another accumulator has seen, with new labels, as if they arrived now. This joins parts
     * of an input that each numbered the groups in their own way.
     *
     * @param other an accumulator of any engine, or this one; it keeps its points
     * @param labels for each group of {@code other}, its label here, or -1 to leave it out; labels may repeat
     * @return this accumulator
     * @throws IllegalArgumentException if there are fewer labels than {@code other} has groups, or one is below -1 or
     *     is {@code Integer.MAX_VALUE}
     */
    public GroupAccumulator merge(GroupAccumulator other, int[] labels) {
        long total = countAfter(requireNonNull(other, "other").count);
        if (requireNonNull(labels, "labels").length < other.groups()) {
            throw new IllegalArgumentException(
                    "labels has " + labels.length + " elements, but the other accumulator has " + other.groups()
                            + " groups: the group " + labels.length + " is the first without a label.");
        }
        running.merge(other.running, labels, count);
        count = total;
        return this;
    }

    /** {@return the number of points so far, left out and skipped ones included} The next point gets it as its index. */
    public long count() {
        return count;
    }

    /** {@return the number of groups, which is one more than the highest label so far} */
    public int groups() {
        return running.groups();
    }

    /**
     * {@return an unmodifiable list with the hull of each group so far} A label without points has an empty hull. More
     * may be added afterwards, which does not change the result.
     */
    public List<Hull> hulls() {
        return new HullList(running.hulls());
    }

    @Override
    public String toString() {
        return "GroupAccumulator[groups=" + groups() + ", count=" + count + "]";
    }

    private int checked(int label) {
        if (!LabelledPoints.isValid(label, RunningGroups.LABEL_LIMIT)) {
            throw LabelledPoints.outOfRange("The label at index " + count, label, RunningGroups.LABEL_LIMIT);
        }
        return label;
    }

    private long countAfter(long points) {
        if (points > LabelTable.INDEX_LIMIT - count) {
            throw new ArithmeticException("An accumulator with labels counts at most 2^53 points.");
        }
        return count + points;
    }
}
