package io.github.vqhull.spark.bench;

import io.github.vqhull.backend.BestKernel;
import io.github.vqhull.spark.Loopback;
import io.github.vqhull.spark.VqHullFunctions;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs a benchmark with Spark's default settings. {@code modules/spark/bench} starts it. */
public final class SparkBench {
    static final int CORES = 2;

    private SparkBench() {}

    /** Takes the benchmark's name, the number of rows and an empty folder. */
    public static void main(String[] args) throws TimeoutException {
        long rows = Long.parseLong(args[1]);
        Path folder = Path.of(args[2]);
        SparkSession.Builder builder = Loopback.session("local[" + CORES + "]", folder);
        if (args[0].equals("sedona")) {
            builder.config("spark.sql.extensions", "org.apache.sedona.sql.SedonaSqlExtensions");
        }
        SparkSession spark = builder.getOrCreate();
        try {
            spark.conf().unset("spark.sql.shuffle.partitions");
            VqHullFunctions.register(spark);
            print("Spark %s, local[%d], Java %s. %s", spark.version(), CORES, Runtime.version(), BestKernel.report());
            switch (args[0]) {
                case "groups" -> GroupsBench.run(spark, rows, folder);
                case "sedona" -> SedonaBench.run(spark, rows, folder);
                default -> WholeBench.run(spark, rows, folder);
            }
        } finally {
            spark.stop();
        }
    }

    /** Writes the rows as Parquet, and gives the files a name in SQL. */
    static Dataset<Row> store(Dataset<Row> rows, String name, Path folder) {
        System.err.println("Writing the table " + name + " ...");
        String files = folder.resolve(name).toString();
        rows.write().parquet(files);
        Dataset<Row> stored = rows.sparkSession().read().parquet(files);
        stored.createOrReplaceTempView(name);
        return stored;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
