package io.github.vqhull.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster whose executors the test starts itself. Spark's {@code local-cluster} would give them all one class path,
 * and opens web pages that cannot be switched off.
 */
public final class LoopbackCluster implements ExternalClusterManager {
    static final String MASTER = "loopback";
    static final int CORES = 2;

    public LoopbackCluster() {}

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String master, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, context.env().rpcEnv());
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    /** Starts an executor JVM that writes {@code output.log} in its folder, and exits when the driver does. */
    static Process startExecutor(SparkContext context, String id, String classPath, Path folder) throws IOException {
        Files.createDirectories(folder);
        String driver = context.env().rpcEnv().address().hostPort();
        ProcessBuilder executor = new ProcessBuilder(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of(System.getProperty("vqhull.root"), "modules/spark/src/test/jvm.options"),
                "-Xmx1g",
                "-Dspark.log=info",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "org.apache.spark.executor.CoarseGrainedExecutorBackend",
                "--driver-url",
                "spark://CoarseGrainedScheduler@" + driver,
                "--executor-id",
                id,
                "--bind-address",
                Loopback.HOST,
                "--hostname",
                Loopback.HOST,
                "--cores",
                Integer.toString(CORES),
                "--app-id",
                context.applicationId()));
        executor.environment().put("CLASSPATH", classPath);
        executor.environment().put("SPARK_LOCAL_IP", Loopback.HOST);
        return executor.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.log").toFile())
                .start();
    }
}
