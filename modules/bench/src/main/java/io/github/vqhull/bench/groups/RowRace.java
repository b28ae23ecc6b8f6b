package io.github.vqhull.bench.groups;

import io.github.vqhull.Backend;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Rapl;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times both sides of one row in a JVM of their own. So the heap can be touched beforehand, and what the compiler has
 * learnt from one row or backend cannot slow down the next.
 *
 * @param warmUp how long each side runs before it is timed
 * @param data the folder of a workload that is a file
 */
public record RowRace(Row row, int points, long seed, int threads, int runs, Duration warmUp, Path data) {
    private static final long LEAST_HEAP_BYTES = 256 << 20;
    /** Room for JTS's objects, and enough beyond them that the collector is seldom at work. */
    private static final long HEAP_BYTES_PER_POINT = 512;

    private static final long HEAP_BYTES_WITHOUT_JTS = 160;

    /** Returns VQhull's timing, and then that of the side it is compared with. Files go in {@code folder}. */
    public List<Timing> fork(Path folder) throws IOException, InterruptedException {
        long heap = LEAST_HEAP_BYTES
                + points * (row.task() == Row.Task.LABELS ? HEAP_BYTES_WITHOUT_JTS : HEAP_BYTES_PER_POINT);
        List<String> command = new ArrayList<>(List.of(Processes.java()));
        command.addAll(Processes.jvmFlags());
        command.addAll(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-Xlog:disable"));
        command.add(Processes.SKIP_RATIONING);
        command.addAll(List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages")); // Linux only
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RowRace.class.getName()));
        Stream.of(row, points, seed, threads, runs, warmUp, data).forEach(word -> command.add(word.toString()));
        Path output = folder.resolve("row.out");
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(output.toFile());
        if (row.engine() == Row.Engine.AVX2) {
            builder.environment().put("VQHULL_ISA", "avx2");
        }
        Processes.run(builder, folder.resolve("row.log"));
        return Files.readAllLines(output).stream()
                .filter(line -> line.startsWith("\t")) // the JVM may write here too
                .map(RowRace::parse)
                .toList();
    }

    /** Takes the components of a race in order, and prints a line for each side. */
    public static void main(String[] words) throws Exception {
        new RowRace(
                        Row.parse(words[0]),
                        Integer.parseInt(words[1]),
                        Long.parseLong(words[2]),
                        Integer.parseInt(words[3]),
                        Integer.parseInt(words[4]),
                        Duration.parse(words[5]),
                        Path.of(words[6]))
                .run()
                .forEach(timing -> System.out.println(line(timing)));
    }

    private List<Timing> run() throws Exception {
        Workload workload = Workload.draw(Workload.generator(row.workload(), data), points, seed);
        VqHull engine = engine(1);
        List<Side> sides = switch (row.task()) {
            case HULLS -> new HullSides(workload, engine).together();
            case EACH -> new HullSides(workload, engine).oneByOne();
            case LABELS -> LabelSides.of(workload, engine, seed);
            case THREADS -> new HullSides(workload, engine).onThreads(engine(threads));
            case COLUMNS -> new HullSides(workload, engine).columns();
            case GEOMETRIES -> new HullSides(workload, engine).geometries();
            case RECTANGLE_COLUMNS -> new RectangleSides(workload, engine).columns();
            case RECTANGLES -> new RectangleSides(workload, engine).objects();
        };
        System.gc(); // moves the inputs out of the young generation, where they would be copied on the clock
        Race race = new Race(Rapl.none(), threads);
        sides.forEach(race::add);
        return race.warmUpFor(warmUp).run(new Race.Rounds(runs, runs, 0), _ -> {});
    }

    private VqHull engine(int engineThreads) {
        VqHull.Builder builder = VqHull.builder().threads(engineThreads);
        return switch (row.engine()) {
            case DEFAULT -> builder.build();
            case AVX2 -> builder.backend(Backend.NATIVE).build();
            case VECTOR -> builder.backend(Backend.VECTOR).build();
            case SCALAR -> builder.backend(Backend.SCALAR).build();
        };
    }

    private static String line(Timing timing) {
        String reason = timing.reason().replaceAll("\\s", " ");
        return Stream.concat(
                        Stream.of(timing.name(), timing.role(), timing.threads(), timing.points()),
                        Stream.concat(Stream.of(timing.outcome(), reason), timing.seconds().stream()))
                .map(field -> "\t" + field)
                .collect(Collectors.joining());
    }

    private static Timing parse(String line) {
        String[] fields = line.substring(1).split("\t", -1);
        Timing timing = new Timing(
                fields[0], Side.Role.valueOf(fields[1]), Integer.parseInt(fields[2]), Long.parseLong(fields[3]));
        timing.mark(Timing.Outcome.valueOf(fields[4]), fields[5]);
        Stream.of(fields).skip(6).forEach(seconds -> timing.add(Double.parseDouble(seconds), Double.NaN));
        return timing;
    }
}
