package io.github.vqhull.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.spark.catalyst.Scala;
import io.github.vqhull.spark.task.TaskKernel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two executor JVMs, of which one lacks the native library. The functions come from {@code spark.sql.extensions}. */
@Timeout(value = 5, unit = MINUTES) // Spark waits for ever for an executor that is gone
class SeparateExecutorsTest {
    private static final String WHOLE = "0"; // Spark wants numbers as executor names
    private static final String BARE = "1";
    private static final int PARTITIONS = 2;
    private static final int ROWS_PER_TASK = 300_000; // more than a batch for two threads
    private static final List<Process> EXECUTORS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static List<Vertex> expected;

    @BeforeAll
    @Timeout(value = 5, unit = MINUTES)
    static void start() throws IOException, InterruptedException {
        spark = Loopback.session(LoopbackCluster.MASTER, folder)
                .config("spark.sql.extensions", "io.github.vqhull.spark.VqHullExtensions")
                .config("spark.executor.cores", LoopbackCluster.CORES)
                .config("spark.task.cpus", LoopbackCluster.CORES)
                .getOrCreate();
        String classPath = System.getProperty("java.class.path");
        EXECUTORS.add(LoopbackCluster.startExecutor(spark.sparkContext(), WHOLE, classPath, folder.resolve(WHOLE)));
        EXECUTORS.add(LoopbackCluster.startExecutor(
                spark.sparkContext(), BARE, withoutNativeLibrary(classPath), folder.resolve(BARE)));
        while (Scala.list(spark.sparkContext(), "getExecutorIds").size() < EXECUTORS.size()) {
            assertThat(EXECUTORS).as(() -> log(WHOLE) + log(BARE)).allMatch(Process::isAlive);
            Thread.sleep(100);
        }
        Dataset<Row> points = spark.range(0, (long) PARTITIONS * ROWS_PER_TASK, 1, PARTITIONS)
                .selectExpr("sqrt(rand(1)) * cos(id) AS x", "sqrt(rand(1)) * sin(id) AS y", "id");
        points.createOrReplaceTempView("points");
        expected = Vertex.hullOf(points);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        try {
            spark.stop();
        } finally {
            for (Process executor : EXECUTORS) {
                executor.destroyForcibly().waitFor();
            }
        }
    }

    /** Each executor has room for one task, and there are two, so each computes a part. */
    @Test
    void executorWithoutTheNativeLibraryFallsBackToTheSameAnswer() {
        UDF1<Long, String> where = id -> SparkEnv.get().executorId() + ": native " + isNative() + ", threads "
                + TaskKernel.settings().threads();
        spark.udf().register("engine", where, DataTypes.StringType);

        Row result = spark.sql("SELECT collect_set(engine(id)) FILTER (WHERE id % 1000 = 0), vq_hull(x, y) FROM points")
                .head();

        assertThat(Vertex.listIn(result)).isEqualTo(expected);
        if (Runtime.version().feature() < 25) {
            assertThat(result.<String>getList(0))
                    .containsExactlyInAnyOrder(WHOLE + ": native false, threads 2", BARE + ": native false, threads 2");
            return;
        }
        assertThat(log(BARE)).contains("No native library");
        assumeTrue(isNative() || Boolean.parseBoolean(System.getenv("CI")), "No native library is built");
        assertThat(result.<String>getList(0))
                .containsExactlyInAnyOrder(WHOLE + ": native true, threads 2", BARE + ": native false, threads 2");
    }

    @Test
    void taskThatFailsAfterItsFirstBatchIsRetriedToTheSameAnswer() {
        // The first attempt also feeds in points that would be vertices, had anything of it been kept.
        UDF1<Long, Integer> attempt = id -> {
            int number = TaskContext.get().attemptNumber();
            if (number == 0 && id % ROWS_PER_TASK == ROWS_PER_TASK - 1) {
                throw new IOException("failing on purpose");
            }
            return number;
        };
        spark.udf().register("attempt", attempt, DataTypes.IntegerType);

        Row result = spark.sql("SELECT min(attempt(id)), vq_hull(if(attempt(id) = 0, 9 * x, x), y) FROM points")
                .head();

        assertThat(result.getInt(0)).isEqualTo(1);
        assertThat(Vertex.listIn(result)).isEqualTo(expected);
    }

    @Test
    void extensionAlsoBringsTheStrategy() {
        Dataset<Row> result = spark.sql("SELECT vq_hull(x, y) FROM points");

        assertThat(result.queryExecution().executedPlan().toString()).contains("vq_hull_partial");
        assertThat(Vertex.listIn(result.head())).isEqualTo(expected);
    }

    private static boolean isNative() {
        return !(TaskKernel.get() instanceof JavaKernel);
    }

    /** The build keeps the native library in a class path entry of its own. */
    private static String withoutNativeLibrary(String classPath) {
        Path natives =
                Path.of(System.getProperty("vqhull.root"), "target", "native").normalize();
        return Stream.of(classPath.split(File.pathSeparator, -1))
                .filter(entry -> !Path.of(entry).normalize().startsWith(natives))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String log(String executor) {
        try {
            return Files.readString(folder.resolve(executor).resolve("output.log"));
        } catch (IOException e) {
            return e.toString();
        }
    }
}
