package io.github.vqhull.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQueryException;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A streaming query keeps its partial hulls in its checkpoint. Each run here takes one more batch of numbers. */
class CheckpointTest {
    private static final int BATCH = 300;

    @TempDir
    static Path folder;

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Loopback.start(Loopback.session("local[2]", folder).config("spark.sql.shuffle.partitions", 1));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void queryGoesOnFromItsOwnCheckpoint() throws StreamingQueryException, TimeoutException {
        runOneBatch(folder.resolve("own"));

        assertHullsOfTwoBatches(runOneBatch(folder.resolve("own")));
    }

    /** The archive is the folder that {@link #runOneBatch} left on Spark 4.3.0 with the classes of commit 2e29b22. */
    @Test
    void queryGoesOnFromACheckpointOfTheFirstRelease() throws IOException, StreamingQueryException, TimeoutException {
        assumeTrue(spark.version().compareTo("4.3") >= 0, "Spark does not read the checkpoints of a later Spark");
        Path checkpoint = folder.resolve("released");
        try (InputStream archive = getClass().getResourceAsStream("/checkpoint-2e29b22.zip");
                ZipInputStream files = new ZipInputStream(archive)) {
            for (ZipEntry file = files.getNextEntry(); file != null; file = files.getNextEntry()) {
                Files.createDirectories(checkpoint.resolve(file.getName()).getParent());
                Files.copy(files, checkpoint.resolve(file.getName()));
            }
        }

        assertHullsOfTwoBatches(runOneBatch(checkpoint));
    }

    private static void assertHullsOfTwoBatches(List<Row> result) {
        Dataset<Row> all = pointsOf(spark.range(2 * BATCH).toDF("value"));
        assertThat(result)
                .hasSize(3)
                .allSatisfy(group -> assertThat(Vertex.listIn(group))
                        .isEqualTo(Vertex.hullOf(all.where("g = " + group.getLong(0)))));
    }

    private static List<Row> runOneBatch(Path checkpoint) throws StreamingQueryException, TimeoutException {
        String name = checkpoint.getFileName().toString();
        Dataset<Row> numbers = spark.readStream()
                .format("rate-micro-batch")
                .option("rowsPerBatch", BATCH)
                .load();
        spark.conf()
                .set(
                        "spark.sql.streaming.checkpointLocation",
                        checkpoint.getParent().toString());
        pointsOf(numbers).createOrReplaceTempView("points");
        spark.sql("SELECT g, vq_hull_wkb(x, y), vq_hull(x, y) FROM points GROUP BY g")
                .writeStream()
                .format("memory")
                .queryName(name)
                .outputMode("complete")
                .trigger(Trigger.AvailableNow())
                .start()
                .awaitTermination();
        return spark.table(name).collectAsList();
    }

    private static Dataset<Row> pointsOf(Dataset<Row> numbers) {
        return numbers.selectExpr("value % 3 AS g", "hash(value) / 7 AS x", "hash(value, 1) / 7 AS y");
    }
}
