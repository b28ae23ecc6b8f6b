package io.github.vqhull.bench.groups;

import io.github.vqhull.Hull;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Jts;
import io.github.vqhull.bench.peer.Processes;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Times {@code PortableHull} and JTS on a generated workload, in a JVM of that JDK which has one processor. */
public record PortableRace(Path jdk, String workload, int points, long seed, int runs, Duration warmUp) {
    private static final long LEAST_HEAP_BYTES = 512 << 20;
    private static final long HEAP_BYTES_PER_POINT = 256;

    /** Returns the timings of a call for each hull, of one call for all, and of JTS. Files go in {@code folder}. */
    public List<Timing> fork(Path folder) throws IOException, InterruptedException {
        Workload drawn = Workload.draw(Generators.named(workload).orElseThrow(), points, seed);
        Path file = folder.resolve("portable.in");
        try (var out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(drawn.x());
            out.writeObject(drawn.y());
            out.writeObject(
                    Arrays.stream(drawn.offsets()).mapToInt(Math::toIntExact).toArray());
        }
        long exact = digestOfProvenHulls(drawn);
        long heap = LEAST_HEAP_BYTES + HEAP_BYTES_PER_POINT * points;
        Path output = folder.resolve("portable.out");
        ProcessBuilder child = new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+AlwaysPreTouch",
                "-XX:ActiveProcessorCount=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-Xlog:disable",
                "-cp",
                System.getProperty("java.class.path"),
                PortableChild.class.getName(),
                file.toString(),
                Integer.toString(runs),
                Long.toString(warmUp.toNanos()));
        Processes.run(child.redirectOutput(output.toFile()), folder.resolve("portable.log"));
        List<Timing> timings = List.of(
                new Timing("PortableHull.indices", Side.Role.VQHULL, 1, drawn.x().length),
                new Timing("PortableHull.groups", Side.Role.VQHULL, 1, drawn.x().length),
                new Timing(Jts.NAME, Side.Role.PEER, 1, drawn.x().length));
        for (String line : Files.readAllLines(output)) {
            String[] fields = line.split(" ", -1);
            Timing timing = timings.get(Integer.parseInt(fields[0]));
            timing.add(Double.parseDouble(fields[1]), Double.NaN);
            Digest.faultIn(Long.parseLong(fields[2]), exact).ifPresent(why -> timing.mark(Timing.Outcome.WRONG, why));
        }
        return timings;
    }

    private static long digestOfProvenHulls(Workload drawn) {
        List<Hull> hulls = Digest.proven(VqHull.builder().build().hulls(drawn.points(), drawn.offsets()), drawn);
        long digest = 0;
        for (int g = 0; g < hulls.size(); g++) {
            Hull hull = hulls.get(g);
            for (long i = 0; i < hull.size(); i++) {
                digest += PortableChild.vertex(g, hull.x(i), hull.y(i));
            }
        }
        return digest;
    }
}
