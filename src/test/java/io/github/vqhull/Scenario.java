package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that need a process of their own, since they watch all of its threads, memory or time. */
enum Scenario {
    /** Builds two default engines, and prints the report or the refusal. */
    REPORT {
        @Override
        void run() {
            try {
                Family.DISK.cloud(100).check(VqHull.standard());
                System.out.println(VqHull.builder().build().report());
            } catch (IllegalStateException refusal) {
                System.out.println("refused: " + refusal.getMessage());
            }
            System.out.println("available: "
                    + Stream.of(Backend.NATIVE, Backend.SCALAR)
                            .filter(Backend::isAvailable)
                            .toList());
        }
    },

    LOAD {
        @Override
        void run() throws Exception {
            VqHull engine = VqHull.standard();
            List<Cloud> clouds = IntStream.of(8, 0, 100, 30, 1000, 5000, 3, 400_000)
                    .mapToObj(Family.DISK::cloud)
                    .toList();
            long before = status("Threads");
            CyclicBarrier together = new CyclicBarrier(200);
            try (ExecutorService callers = Executors.newFixedThreadPool(together.getParties())) {
                long most = most(callers, together.getParties(), caller -> () -> {
                    together.await();
                    clouds.forEach(cloud -> cloud.check(engine.hull(cloud.points()), engine));
                    return status("Threads");
                });
                assertThat(most - before - together.getParties()).isLessThanOrEqualTo(engine.threads());
            }
            try (ExecutorService callers = Executors.newVirtualThreadPerTaskExecutor()) {
                long largest = most(callers, 10_000, caller -> () -> {
                    Cloud cloud = clouds.get(caller % 200 == 0 ? 7 : caller % 7);
                    cloud.check(engine);
                    return (long) cloud.size();
                });
                assertThat(largest).isEqualTo(400_000);
            }
            assertComesToRest();
        }
    },

    ONE_PROCESSOR {
        @Override
        void run() {
            VqHull engine = VqHull.standard();
            long before = status("Threads");
            Family.DISK.cloud(500_000).check(engine);
            assertThat(engine.threads()).isEqualTo(1);
            assertThat(status("Threads")).isLessThanOrEqualTo(before);
        }
    },

    FLAT_MEMORY {
        @Override
        void run() {
            callManyTimes(400_000);
            long kilobytes = status("VmRSS");
            callManyTimes(1_000_000);
            // The smallest block that malloc hands out, leaked by each call, would be 32 MB.
            assertThat(status("VmRSS") - kilobytes).isLessThan(24 << 10);
        }
    },

    SAFEPOINTS {
        @Override
        void run() {
            SplittableRandom random = new SplittableRandom(1);
            double[] xy = new double[150_000_000];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = random.nextDouble() + random.nextDouble();
            }
            VqHull engine = VqHull.builder().threads(1).build();
            for (Points points : List.of(
                    Points.interleaved(xy), Family.CIRCLE.cloud(2_000_000).points())) {
                // The best of several, since the machine may stall a thread for reasons of its own.
                assertThat(Stream.generate(() -> longestStall(() -> engine.hull(points)))
                                .limit(10))
                        .anyMatch(shareOfCall -> shareOfCall < 0.1);
            }
        }
    };

    abstract void run() throws Exception;

    public static void main(String[] arguments) throws Exception {
        valueOf(arguments[0]).run();
    }

    /** Runs this in a new JVM, which must succeed, and returns what it printed. */
    String inNewJvm(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx512m", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(flags));
        command.addAll(List.of(Scenario.class.getName(), name()));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(child::destroyForcibly);
        String output = child.inputReader().readAllAsString();
        assertThat(child.waitFor()).as(output).isZero();
        return output;
    }

    private interface Work {
        Callable<Long> of(int caller);
    }

    private static long most(ExecutorService callers, int count, Work work) throws Exception {
        long most = 0;
        for (Future<Long> result :
                callers.invokeAll(IntStream.range(0, count).mapToObj(work::of).toList())) {
            most = Math.max(most, result.get());
        }
        return most;
    }

    /** The compiler may still be busy for a while, but a worker that spins would never leave a quiet moment. */
    private static void assertComesToRest() throws InterruptedException {
        for (int attempt = 0; attempt < 200; attempt++) {
            Duration before = processorTime();
            Thread.sleep(300);
            if (processorTime().minus(before).toMillis() <= 10) {
                return;
            }
        }
        throw new AssertionError("Some thread keeps a processor busy after the last call.");
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static void callManyTimes(int calls) {
        VqHull engine = VqHull.standard();
        Cloud small = Family.DISK.cloud(16);
        Cloud large = Family.DISK.cloud(50_000);
        Points refused = large.with(49_999, Double.NaN, 0).points();
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment x = arena.allocateFrom(JAVA_DOUBLE, small.x);
            MemorySegment y = arena.allocateFrom(JAVA_DOUBLE, small.y);
            for (int call = 0; call < calls; call++) {
                small.check(engine.hull(small.points()), engine);
                assertThat(engine.hullInPlace(x, y)).isPositive();
                if (call % 2000 == 0) {
                    large.check(engine.hull(large.points()), engine);
                    large.check(engine.accumulator().add(large.points()).hull(), engine);
                    small.check(engine.hulls(small.points(), new long[] {0, 16}).getFirst(), engine);
                    assertThatIllegalArgumentException().isThrownBy(() -> engine.hull(refused));
                }
                if (call % 50_000 == 0) {
                    System.gc(); // frees the accumulators
                }
            }
        }
    }

    /** Returns the longest that a stop of all threads had to wait during a call, as a share of the call's time. */
    private static double longestStall(Runnable call) {
        long start = System.nanoTime();
        CompletableFuture<Void> running = CompletableFuture.runAsync(call, Thread.ofPlatform()::start);
        long longest = 0;
        do {
            long before = System.nanoTime();
            assertThat(Thread.getAllStackTraces()).isNotEmpty();
            longest = Math.max(longest, System.nanoTime() - before);
            LockSupport.parkNanos(500_000);
        } while (!running.isDone());
        running.join();
        return (double) longest / (System.nanoTime() - start);
    }

    private static long status(String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
            String line = lines.filter(text -> text.startsWith(field + ":"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(line.replaceAll("\\D", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
