package io.github.vqhull.spark.aggregate;

import io.github.vqhull.VqHull;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;

/** The engine for the running task: the best backend of this JVM, with as many threads as the task has cores. */
final class TaskEngine {
    private static final Map<Integer, VqHull> BY_THREADS = new ConcurrentHashMap<>();

    private TaskEngine() {}

    @SuppressWarnings("deprecation") // cpuAmount() is not there before Spark 4.3, and threads are whole anyway
    static VqHull get() {
        TaskContext task = TaskContext.get();
        int cores = task == null ? 1 : Math.max(1, task.cpus());
        return BY_THREADS.computeIfAbsent(
                cores, threads -> VqHull.builder().threads(threads).build());
    }
}
