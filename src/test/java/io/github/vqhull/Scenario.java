package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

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
            Set<Path> oldThreads = threads();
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
            eventually("the workers rest after the last call", () -> areAtRest(oldThreads));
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
        void run() throws Exception {
            callManyTimes(400_000);
            long kilobytes = residentKilobytes();
            callManyTimes(1_000_000);
            // The smallest block that malloc hands out, leaked by each call, would be 32 MB.
            eventually("memory comes back", () -> residentKilobytes() - kilobytes < 24 << 10);
        }
    },

    SAFEPOINTS {
        @Override
        void run() throws Exception {
            SplittableRandom random = new SplittableRandom(1);
            double[] xy = new double[150_000_000];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = random.nextDouble() + random.nextDouble();
            }
            VqHull engine = VqHull.builder().threads(1).build();
            for (Points points : List.of(
                    Points.interleaved(xy), Family.CIRCLE.cloud(2_000_000).points())) {
                BitSet parts = new BitSet();
                eventually("the JVM can stop in each part of a call", () -> {
                    parts.or(partsWithAStop(() -> engine.hull(points)));
                    return parts.cardinality() == PARTS;
                });
            }
        }
    };

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(300);
    private static final int PARTS = 10;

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

    /** Waits for what a correct library is sure to reach. A slow machine only makes the wait longer. */
    private static void eventually(String what, Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as(what).isBefore(limit);
            Thread.sleep(PAUSE);
        }
    }

    /** A thread that spins is never asleep, and one that polls does not stay so. */
    private static boolean areAtRest(Set<Path> oldThreads) throws Exception {
        List<String> before = schedulingOfAllBut(oldThreads);
        Thread.sleep(PAUSE);
        return before.equals(schedulingOfAllBut(oldThreads))
                && before.stream().noneMatch(line -> line.contains("(running)"));
    }

    private static List<String> schedulingOfAllBut(Set<Path> oldThreads) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path thread : threads()) {
            if (!oldThreads.contains(thread)) {
                try {
                    lines.addAll(Files.readAllLines(thread.resolve("status")));
                } catch (IOException ended) {
                    // A thread that has gone is at rest.
                }
            }
        }
        lines.removeIf(line -> !line.startsWith("State:") && !line.contains("ctxt_switches:"));
        return lines;
    }

    private static Set<Path> threads() throws IOException {
        try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
            return new TreeSet<>(threads.toList());
        }
    }

    /** Returns the resident memory, once the collector and malloc have handed back what they can. */
    private static long residentKilobytes() throws JMException {
        System.gc();
        ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
        ManagementFactory.getPlatformMBeanServer().invoke(commands, "systemTrimNativeHeap", null, null);
        return status("VmRSS");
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

    /**
     * Runs a call while stopping all threads over and over, and returns the parts of the call in which a stop began
     * and ended. Progress is told by the caller's own processor time, which does not pass while it is stalled.
     */
    private static BitSet partsWithAStop(Runnable call) throws InterruptedException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        AtomicLong total = new AtomicLong();
        Thread caller = Thread.ofPlatform().start(() -> {
            call.run();
            total.set(clock.getCurrentThreadCpuTime());
        });
        List<long[]> stops = new ArrayList<>();
        while (!caller.join(Duration.ofNanos(500_000))) {
            long before = clock.getThreadCpuTime(caller.threadId());
            assertThat(Thread.getAllStackTraces()).isNotEmpty();
            stops.add(new long[] {before, clock.getThreadCpuTime(caller.threadId())});
        }
        assertThat(total.get()).as("the call ended well").isPositive();
        BitSet parts = new BitSet();
        for (long[] stop : stops) {
            long part = stop[0] * PARTS / total.get();
            if (stop[0] >= 0 && stop[1] >= 0 && part < PARTS && part == stop[1] * PARTS / total.get()) {
                parts.set((int) part);
            }
        }
        return parts;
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
