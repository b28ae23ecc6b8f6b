package io.github.vqhull.spark;

import java.nio.file.Path;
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
}
