package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Strains native memory in the way that its argument names, and prints what came of it. */
public final class MemoryProgram {
    private static final Settings SETTINGS = new Settings(false, 1, false);
    private static final long COUNT = NativeStream.LARGE_HULL;

    private final Kernel kernel = ((Probe.Ready) NativeKernel.probe()).kernel();
    private final SegmentSource points = Parabola.fill(
            Arena.global().allocate(JAVA_LONG, COUNT), Arena.global().allocate(JAVA_LONG, COUNT));

    private MemoryProgram() {}

    public static void main(String[] args) throws Exception {
        MemoryProgram program = new MemoryProgram();
        switch (args[0]) {
            case "hulls" -> program.dropHulls();
            case "streams" -> program.dropStreams();
            default -> program.runOut();
        }
    }

    // 60 hulls take 1.4 GB.
    private void dropHulls() throws IOException {
        Vertices kept = kernel.hull(points, SETTINGS);
        for (int i = 0; i < 60; i++) {
            kernel.hull(points, SETTINGS);
        }
        System.out.println(kept.index(COUNT - 1) + " " + megabytes("VmHWM"));
    }

    // So do 600 streams of a tenth of the size.
    private void dropStreams() throws IOException {
        var kept = kernel.stream(SETTINGS);
        kept.add(points, 0);
        for (int i = 0; i < 600; i++) {
            kernel.stream(SETTINGS).add(points.slice(0, COUNT / 10), 0);
        }
        System.out.println(kept.hull().index(COUNT - 1) + " " + megabytes("VmHWM"));
    }

    private void runOut() throws Exception {
        kernel.hull(points.slice(0, 2L * Kernel.BATCH_POINTS), SETTINGS);
        limitData(Long.toString((megabytes("VmData") + 12) << 20));
        try {
            kernel.hull(points, SETTINGS);
        } catch (OutOfMemoryError e) {
            System.out.println(e.getMessage());
        }
        limitData("unlimited");
        System.out.println(kernel.hull(points, SETTINGS).size());
    }

    private static void limitData(String bytes) throws Exception {
        String self = Long.toString(ProcessHandle.current().pid());
        new ProcessBuilder(List.of("prlimit", "--pid", self, "--data=" + bytes + ":"))
                .inheritIO()
                .start()
                .waitFor();
    }

    private static long megabytes(String field) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(candidate -> candidate.startsWith(field))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) >> 10;
    }
}
