package io.github.vqhull.bench.peer;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.PointFiles;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.ProcFiles;
import io.github.vqhull.cli.generate.Shape;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The child JVM behind a {@link Remote}. Its arguments are a file of columns and, to run that instead of VQhull, a
 * shared library that exports {@code VecQuickhull}.
 */
public final class Worker {
    /** The property that leaves out the warm-up. */
    static final String FRESH = "vqhull.bench.fresh";

    /** Enough to load the classes and the kernel, and too few to leave memory behind that a later call could reuse. */
    private static final int WARM_UP_POINTS = 10_000;

    @FunctionalInterface
    private interface Method {
        Ring hull(Columns points) throws Throwable;
    }

    private Worker() {}

    public static void main(String[] arguments) throws Throwable {
        Path file = Path.of(arguments[0]);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try (Columns points = Columns.allocate(Files.size(file) / Columns.POINT_BYTES)) {
            boolean intact = false;
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String[] request = line.split(" ", -1);
                int threads = Integer.parseInt(request[1]);
                Method method = arguments.length > 1
                        ? library(Path.of(arguments[1]), threads)
                        : vqhull(Call.valueOf(request[0]), threads);
                if (!intact) {
                    PointFiles.readColumns(file, points);
                }
                intact = Call.valueOf(request[0]) == Call.INDICES;
                serve(method, points, requests);
            }
        }
    }

    private static void serve(Method method, Columns points, BufferedReader requests) throws Throwable {
        System.gc();
        double resident = ProcFiles.resetPeakBytes();
        System.out.println(Remote.REPLY + "ready");
        if (requests.readLine() == null) {
            return;
        }
        long start = System.nanoTime();
        Ring ring = method.hull(points);
        double seconds = (System.nanoTime() - start) / 1e9;
        double extraBytes = ProcFiles.peakAbove(resident);
        System.out.println(Remote.REPLY + seconds + " " + extraBytes);
        System.out.println(Remote.REPLY + Answer.of(ring).toLine());
    }

    private static Method vqhull(Call call, int threads) {
        if (Boolean.getBoolean(FRESH)) {
            return points -> call.hull(call.engine(threads), points);
        }
        VqHull engine = call.engine(threads);
        try (Columns few = Columns.generate(Shape.DISK, 0, WARM_UP_POINTS)) {
            call.hull(engine, few);
        }
        return points -> call.hull(engine, points);
    }

    @SuppressWarnings("restricted")
    private static Method library(Path library, int threads) {
        String name = threads == 1 ? "VecQuickhull" : "VecQuickhullP";
        MethodHandle function = Linker.nativeLinker()
                .downcallHandle(
                        SymbolLookup.libraryLookup(library, Arena.global()).findOrThrow(name),
                        FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, ADDRESS, ADDRESS));
        return points -> Ring.atFrontOf(points, (long) function.invokeExact(points.size(), points.xs(), points.ys()));
    }
}
