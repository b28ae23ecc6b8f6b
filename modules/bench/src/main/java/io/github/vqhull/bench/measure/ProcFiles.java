package io.github.vqhull.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What Linux says about the machine and this process. Elsewhere, text is absent and sizes are NaN. */
public final class ProcFiles {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Path MEMINFO = Path.of("/proc/meminfo");

    private ProcFiles() {}

    public static Optional<String> processor() {
        return field(Path.of("/proc/cpuinfo"), "model name");
    }

    public static double totalBytes() {
        return bytes(MEMINFO, "MemTotal");
    }

    public static double availableBytes() {
        return bytes(MEMINFO, "MemAvailable");
    }

    /** Returns {@code always}, {@code madvise} or {@code never}. */
    public static Optional<String> hugePageMode() {
        return text(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                .map(modes -> modes.strip().replaceAll(".*\\[(.*)].*", "$1"));
    }

    /** Brings this process's peak resident size down to its present one, and returns that. */
    public static double resetPeakBytes() {
        try {
            Files.writeString(Path.of("/proc/self/clear_refs"), "5");
            return bytes(STATUS, "VmRSS");
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    /** The kernel counts pages in batches, so a peak can seem a little below the size that it started from. */
    public static double peakAbove(double residentBytes) {
        return Math.max(0, bytes(STATUS, "VmHWM") - residentBytes);
    }

    /** Returns for how long each thread has run or has waited for a processor. */
    static Map<String, Double> busySecondsByThread() {
        Map<String, Double> seconds = new HashMap<>();
        try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
            threads.forEach(thread -> text(thread.resolve("schedstat")).ifPresent(line -> {
                String[] nanos = line.split(" ", -1);
                seconds.put(thread.toString(), (Long.parseLong(nanos[0]) + Long.parseLong(nanos[1])) / 1e9);
            }));
            return seconds;
        } catch (IOException e) {
            return Map.of();
        }
    }

    private static double bytes(Path file, String name) {
        return field(file, name)
                .map(value -> 1024 * Double.parseDouble(value.replace("kB", "")))
                .orElse(Double.NaN);
    }

    private static Optional<String> field(Path file, String name) {
        return text(file).stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(Files.readString(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
