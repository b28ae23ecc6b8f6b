package io.github.vqhull.kernel;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the caller's thread and the common pool, so that the library starts no Java thread of its
 * own. The caller waits only for tasks that have begun: a busy pool slows a call down but cannot stall it.
 */
public final class Tasks {
    /** One task. No two tasks that run at the same time have the same {@code worker}, which is below the threads. */
    @FunctionalInterface
    public interface Body {
        void run(int task, int worker);
    }

    private final int tasks;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // Cleared at the end, so that a worker still in the pool's queue does not keep the input alive.
    private volatile @Nullable Body body;

    private Tasks(int tasks, Body body) {
        this.tasks = tasks;
        this.body = body;
        this.unfinished = new CountDownLatch(tasks);
    }

    /** Begins the tasks in rising order and returns when none is running. The first failure is thrown here. */
    public static void run(int tasks, int threads, Body body) {
        int workers = Math.min(tasks, threads);
        if (workers <= 1) {
            for (int task = 0; task < tasks; task++) {
                body.run(task, 0);
            }
            return;
        }
        Tasks job = new Tasks(tasks, body);
        try {
            for (int i = 1; i < workers; i++) {
                int worker = i;
                ForkJoinPool.commonPool().execute(() -> job.work(worker));
            }
        } catch (RuntimeException | OutOfMemoryError noThread) {
            // The caller does the share of any worker that could not be started.
        }
        job.work(0);
        job.finish();
    }

    private void work(int worker) {
        for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
            try {
                Body current = body;
                if (current != null && failure.get() == null) {
                    current.run(task, worker);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                unfinished.countDown();
            }
        }
    }

    private void finish() {
        boolean interrupted = false;
        while (unfinished.getCount() > 0) {
            try {
                unfinished.await();
            } catch (InterruptedException e) {
                interrupted = true; // tasks may be writing to the caller's memory, so wait on
            }
        }
        body = null;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }
}
