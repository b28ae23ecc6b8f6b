package io.github.vqhull.ffm.user;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a user would run: prints the default backend, its hull, and the library's files in memory. */
public final class LoadingProgram {
    private LoadingProgram() {}

    public static void main(String[] args) throws IOException {
        VqHull engine = VqHull.builder().build();
        long[] indices = engine.hull(Points.of(new double[] {4, 2, 2, 0}, new double[] {0, 3, 1, 0}))
                .indices();
        System.out.println("result " + engine.backend() + " " + Arrays.toString(indices));
        mappedLibraries().forEach(file -> System.out.println("mapped " + file));
    }

    /** Returns 512 by 512 points in native memory, which Quickhull shares among the kernel's threads. */
    static Points grid() {
        int side = 512;
        double[] values = new double[side * side];
        MemorySegment x = Arena.ofAuto().allocate(JAVA_DOUBLE, values.length);
        MemorySegment y = Arena.ofAuto().allocate(JAVA_DOUBLE, values.length);
        Arrays.setAll(values, i -> i % side);
        x.copyFrom(MemorySegment.ofArray(values));
        Arrays.setAll(values, i -> Math.floorDiv(i, side));
        y.copyFrom(MemorySegment.ofArray(values));
        return Points.of(x, y);
    }

    static List<String> mappedLibraries() throws IOException {
        return new String(Files.readAllBytes(Path.of("/proc/self/maps")), ISO_8859_1)
                .lines()
                .filter(line -> line.matches(".* r-xp .*lib(vqhull|gomp|hwy)[.].*"))
                .map(line -> line.substring(line.indexOf('/')))
                .toList();
    }

    /** Returns the processors that each of the kernel's threads may run on. They alone block SIGTERM and SIGALRM. */
    static List<String> workers() throws IOException {
        long blocked = 1 << 14 | 1 << 13;
        List<String> workers = new ArrayList<>();
        try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
            for (Path thread : threads.toList()) {
                try {
                    List<String> status = Files.readAllLines(thread.resolve("status"));
                    if ((Long.parseUnsignedLong(field(status, "SigBlk"), 16) & blocked) == blocked
                            && !field(status, "State").startsWith("X")) {
                        workers.add(field(status, "Cpus_allowed_list"));
                    }
                } catch (IOException ended) {
                    // It was none of the kernel's, which never end.
                }
            }
        }
        return workers;
    }

    static String field(List<String> status, String name) {
        return status.stream()
                .filter(line -> line.startsWith(name + ":"))
                .map(line -> line.substring(name.length() + 1).strip())
                .findFirst()
                .orElseThrow();
    }
}
