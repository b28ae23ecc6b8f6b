package io.github.vqhull.bench.measure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The energy of the processor packages, from Linux's powercap counters. */
public final class Rapl implements AutoCloseable {
    /** A counter can wrap in a few minutes under load. Looking this often sees every wrap. */
    private static final long POLL_SECONDS = 10;

    private final List<Counter> counters;
    private final String absence;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().factory());
    private double idleWatts;

    @SuppressWarnings("FutureReturnValueIgnored") // joules() throws nothing, and close() ends the polling
    private Rapl(List<Counter> counters, String absence) {
        this.counters = counters;
        this.absence = absence;
        if (!counters.isEmpty()) {
            poller.scheduleAtFixedRate(this::joules, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** For a process that measures no energy. */
    public static Rapl none() {
        return new Rapl(List.of(), "not measured");
    }

    /** Opens the package counters in a folder like {@code /sys/class/powercap}. Without any, energy is NaN. */
    public static Rapl open(Path powercap) {
        List<Counter> counters = new ArrayList<>();
        try (Stream<Path> zones = Files.isDirectory(powercap) ? Files.list(powercap) : Stream.empty()) {
            for (Path zone : zones.toList()) {
                // Sub-zones, the mmio mirror and the platform zone would count a package twice.
                if (zone.getFileName().toString().matches("intel-rapl:\\d+")
                        && Files.readString(zone.resolve("name")).startsWith("package")) {
                    counters.add(new Counter(zone));
                }
            }
            return new Rapl(counters, "this machine has no RAPL counters");
        } catch (AccessDeniedException e) {
            return new Rapl(List.of(), "no permission to read " + e.getFile());
        } catch (IOException | NumberFormatException e) {
            return new Rapl(List.of(), "the RAPL counters cannot be read: " + e.getMessage());
        }
    }

    /** Returns the joules used since opening, or NaN if they are not known. */
    public synchronized double joules() {
        try {
            long microjoules = 0;
            for (Counter counter : counters) {
                microjoules += counter.total();
            }
            return counters.isEmpty() ? Double.NaN : microjoules / 1e6;
        } catch (IOException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Sleeps to learn the idle power, if there are counters. */
    public void measureIdlePower(Duration duration) throws InterruptedException {
        if (!counters.isEmpty()) {
            double before = joules();
            long start = System.nanoTime();
            Thread.sleep(duration);
            setIdlePower(joules() - before, (System.nanoTime() - start) / 1e9);
        }
    }

    void setIdlePower(double joules, double seconds) {
        idleWatts = joules / seconds;
    }

    /** Returns what was used since {@link #joules} gave {@code before}, less what idling for that long uses. */
    double joulesAboveIdle(double before, double seconds) {
        return joules() - before - idleWatts * seconds;
    }

    public String describe() {
        return counters.isEmpty()
                ? "not measured: " + absence
                : String.format(
                        Locale.ROOT, "RAPL, %d package(s), less %.1f W of idle power", counters.size(), idleWatts);
    }

    @Override
    public void close() {
        poller.shutdownNow();
    }

    private static final class Counter {
        private final Path file;
        private final long range;
        private long last;
        private long total;

        Counter(Path zone) throws IOException {
            file = zone.resolve("energy_uj");
            range = number(zone.resolve("max_energy_range_uj"));
            last = number(file);
        }

        long total() throws IOException {
            long now = number(file);
            total += now >= last ? now - last : range - last + now;
            last = now;
            return total;
        }

        private static long number(Path file) throws IOException {
            return Long.parseLong(Files.readString(file).strip());
        }
    }
}
