package io.github.vqhull.bench.measure;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * How long some work can keep the collector waiting. A collection starts by bringing every thread to a safepoint. So
 * does taking all stack traces, which another thread does over and over. HotSpot's log says how long each took to reach.
 */
public final class SafepointProbe {
    private static final long PAUSE_NANOS = 500_000;
    private static final Pattern WAIT = Pattern.compile("Reaching safepoint: (\\d+) ns");

    private final Path folder;
    private double longestNanos = Double.NaN;
    private int calls;

    /** The log goes in {@code folder}. */
    public SafepointProbe(Path folder) {
        this.folder = folder;
    }

    /** The longest wait so far. The first call warms up, and counts only if it is the only one. */
    public double longestMilliseconds() {
        return longestNanos / 1e6;
    }

    public <T> T during(Callable<T> work) throws Exception {
        Path log = Files.createTempFile(folder, "safepoints", ".log");
        configure(log, "what=safepoint", "output_options=filecount=0");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> asking = CompletableFuture.runAsync(() -> ask(done), Thread.ofPlatform()::start);
        try {
            return work.call();
        } finally {
            done.set(true);
            asking.join();
            configure(log, "what=all=off");
            double nanos = WAIT.matcher(Files.readString(log))
                    .results()
                    .mapToDouble(line -> Double.parseDouble(line.group(1)))
                    .max()
                    .orElse(Double.NaN);
            longestNanos = ++calls <= 2 ? nanos : Math.max(longestNanos, nanos);
        }
    }

    private static void ask(AtomicBoolean done) {
        do {
            var _ = Thread.getAllStackTraces();
            LockSupport.parkNanos(PAUSE_NANOS);
        } while (!done.get());
    }

    private static void configure(Path log, String... options) throws JMException {
        String[] words = {"output='file=\"" + log + "\"'", String.join(" ", options)};
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmLog",
                        new Object[] {words},
                        new String[] {String[].class.getName()});
    }
}
