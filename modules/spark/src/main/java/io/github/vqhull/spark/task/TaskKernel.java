package io.github.vqhull.spark.task;

import io.github.vqhull.backend.BestKernel;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import org.apache.spark.TaskContext;

/** How the running task computes: on the best backend of this JVM, with as many threads as the task has cores. */
public final class TaskKernel {
    private TaskKernel() {}

    public static Kernel get() {
        return BestKernel.get();
    }

    @SuppressWarnings("deprecation") // cpuAmount() is not there before Spark 4.3, and threads are whole anyway
    public static Settings settings() {
        TaskContext task = TaskContext.get();
        return new Settings(false, task == null ? 1 : Math.max(1, task.cpus()), false);
    }
}
