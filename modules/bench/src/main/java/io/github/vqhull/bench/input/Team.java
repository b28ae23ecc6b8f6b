package io.github.vqhull.bench.input;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Gives each of a number of threads one contiguous share of a range. */
public final class Team {
    /** Below this many items, waking a thread costs more than it saves. */
    private static final long LEAST_SHARED = 1 << 14;

    private static final ExecutorService THREADS =
            Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory());

    /** Work on the items from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Share<T> {
        T apply(long from, long to);
    }

    /** A share without a result. */
    @FunctionalInterface
    public interface Chore {
        void run(long from, long to);
    }

    private Team() {}

    /** Returns the shares' results in order. The caller works on the first. */
    public static <T> List<T> map(long count, int threads, Share<T> share) {
        int shares = count < LEAST_SHARED ? 1 : threads;
        List<CompletableFuture<T>> others = new ArrayList<>();
        for (int i = 1; i < shares; i++) {
            long from = count * i / shares;
            long to = count * (i + 1) / shares;
            others.add(CompletableFuture.supplyAsync(() -> share.apply(from, to), THREADS));
        }
        List<T> results = new ArrayList<>();
        results.add(share.apply(0, count / shares));
        others.forEach(other -> results.add(other.join()));
        return results;
    }

    /** As {@link #map(long, int, Share)}, on every processor. */
    public static <T> List<T> map(long count, Share<T> share) {
        return map(count, Runtime.getRuntime().availableProcessors(), share);
    }

    public static void run(long count, Chore chore) {
        map(count, (from, to) -> {
            chore.run(from, to);
            return true;
        });
    }
}
