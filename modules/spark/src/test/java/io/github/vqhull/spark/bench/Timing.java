package io.github.vqhull.spark.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One run of a query: its time on the clock, its tasks' CPU time, and what its scan tasks shuffled. */
record Timing(double seconds, double cpuSeconds, long shuffleBytes, int scanTasks) {
    /** Returns the fastest of some runs, each planned anew and checked. */
    static Timing best(SparkSession spark, String query, int rounds, Predicate<Row> isRight) throws TimeoutException {
        return race(spark, rounds, isRight, query).get(0);
    }

    /** Runs queries in turn, which must all give the same row, and returns the fastest run of each. */
    static List<Timing> race(SparkSession spark, int rounds, String... queries) throws TimeoutException {
        Set<Row> answers = new HashSet<>();
        return race(spark, rounds, row -> !answers.add(row) || answers.size() == 1, queries);
    }

    private static List<Timing> race(SparkSession spark, int rounds, Predicate<Row> isRight, String... queries)
            throws TimeoutException {
        Timing[] best = new Timing[queries.length];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < queries.length; i++) {
                Timing next = once(spark, queries[i], isRight);
                best[i] = round == 0 || next.seconds < best[i].seconds ? next : best[i];
            }
        }
        return List.of(best);
    }

    private static Timing once(SparkSession spark, String query, Predicate<Row> isRight) throws TimeoutException {
        SparkContext context = spark.sparkContext();
        Totals totals = new Totals();
        context.listenerBus().waitUntilEmpty();
        context.addSparkListener(totals);
        long start = System.nanoTime();
        Row result = spark.sql(query).collectAsList().get(0);
        double seconds = (System.nanoTime() - start) / 1e9;
        context.listenerBus().waitUntilEmpty();
        context.removeSparkListener(totals);
        if (!isRight.test(result)) {
            throw new IllegalStateException("Wrong result from " + query);
        }
        return totals.timing(seconds);
    }

    private static final class Totals extends SparkListener {
        private long cpuNanos;
        private long shuffleBytes;
        private int scanTasks;

        @Override
        public synchronized void onTaskEnd(SparkListenerTaskEnd task) {
            cpuNanos += task.taskMetrics().executorCpuTime();
            shuffleBytes += task.taskMetrics().shuffleWriteMetrics().bytesWritten();
            scanTasks += task.taskMetrics().inputMetrics().recordsRead() > 0 ? 1 : 0;
        }

        synchronized Timing timing(double seconds) {
            return new Timing(seconds, cpuNanos / 1e9, shuffleBytes, scanTasks);
        }
    }
}
