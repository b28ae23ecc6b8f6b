package io.github.vqhull.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark has 30 MB for all tasks, and the points alone are 16 MB. They lie on a parabola, so all are vertices. */
class SpillTest {
    private static final int ROWS = 1_000_000;

    @TempDir
    Path folder;

    @Test
    void groupsThatDoNotFitGoToDiskAndComeBackWhole() throws IOException, TimeoutException {
        SparkSession spark = Loopback.start(Loopback.session("local[2]", folder)
                .config("spark.testing.memory", 50 << 20)
                .config("spark.testing.reservedMemory", 0)
                .config("spark.unsafe.exceptionOnMemoryLeak", true));
        try {
            AtomicLong spilled = new AtomicLong();
            spark.sparkContext().addSparkListener(new SparkListener() {
                @Override
                public void onTaskEnd(SparkListenerTaskEnd task) {
                    spilled.addAndGet(task.taskMetrics().diskBytesSpilled());
                }
            });
            // With few groups only the hulls spill. With many, so do Spark's keys.
            for (int groups : new int[] {100, 250_000}) {
                assertThat(wholeHulls(spark, groups).count()).isEqualTo(groups);

                spark.sparkContext().listenerBus().waitUntilEmpty();
                assertThat(spilled.getAndSet(0)).isGreaterThan(8L * ROWS);
            }
            try (Stream<Path> files = Files.walk(folder)) {
                assertThat(files).noneMatch(file -> file.toString().contains("temp_local"));
            }
        } finally {
            spark.stop();
        }
    }

    @Test
    void noTableIsUsedIfSpillsMustBeEncrypted() {
        SparkSession spark =
                Loopback.start(Loopback.session("local[2]", folder).config("spark.io.encryption.enabled", true));
        try {
            assertThat(Loopback.planOf(wholeHulls(spark, 100)))
                    .contains("ObjectHashAggregate")
                    .doesNotContain("vq_hull_partial");
        } finally {
            spark.stop();
        }
    }

    /** Clockwise from the least x comes the greatest, and then the others in falling order. */
    private static Dataset<Row> wholeHulls(SparkSession spark, int groups) {
        return spark.sql("""
                SELECT id % GROUPS AS g, vq_hull(id, id * id) AS hull FROM range(0, ROWS, 1, 2) GROUP BY g
                HAVING hull.x = CAST(array(g) || sequence(ROWS - GROUPS + g, GROUPS + g, -GROUPS) AS array<double>)
                   AND forall(hull, v -> v.y = v.x * v.x)""".replace("GROUPS", Integer.toString(groups)).replace("ROWS", Integer.toString(ROWS)));
    }
}
