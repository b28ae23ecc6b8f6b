package io.github.vqhull.spark.aggregate;

import io.github.vqhull.VqHull;

/** Lets tests in other packages see which engine the aggregate uses in a task. */
public final class TaskEngines {
    private TaskEngines() {}

    public static VqHull current() {
        return TaskEngine.get();
    }
}
