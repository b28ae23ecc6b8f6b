package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.util.function.IntFunction;

/** A {@link PartialHull} for each label from 0 up. */
interface PartialHulls {
    /** Makes sure that there are that many labels. */
    void extendTo(int labels);

    /** Says cheaply that a point need not be added. It may always say no, and must for a point that is refused. */
    boolean covers(int label, double x, double y);

    /** Adds a point that has been {@linkplain HullFunction#check checked}. */
    void add(int label, double x, double y);

    /** Returns about the most heap that the hulls take, and will take while they are finished. */
    long bytes();

    /** Returns each label's points. Nothing is added afterwards. */
    IntFunction<Ring> finish();
}
