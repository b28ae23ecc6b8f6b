package io.github.vqhull.spark;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Sessions that listen only on 127.0.0.1, have no UI, and write only below one folder. */
public final class Loopback {
    static final String HOST = "127.0.0.1";

    private Loopback() {}

    public static SparkSession.Builder session(String master, Path folder) {
        return SparkSession.builder()
                .master(master)
                .appName("vqhull")
                .config("spark.driver.host", HOST)
                .config("spark.driver.bindAddress", HOST)
                .config("spark.ui.enabled", false)
                .config("spark.local.dir", folder.resolve("scratch").toString())
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .config("spark.sql.shuffle.partitions", 3);
    }

    /** Starts a session that has the functions, and in which generated code that does not compile fails a query. */
    static SparkSession start(SparkSession.Builder builder) {
        SparkSession spark = builder.config("spark.sql.codegen.fallback", false)
                .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
                // Snappy's loader picks the wrong library on a glibc system that also has musl installed.
                .config("spark.sql.parquet.compression.codec", "zstd")
                .getOrCreate();
        VqHullFunctions.register(spark);
        return spark;
    }

    static String planOf(Dataset<Row> query) {
        return query.queryExecution().executedPlan().toString();
    }
}
