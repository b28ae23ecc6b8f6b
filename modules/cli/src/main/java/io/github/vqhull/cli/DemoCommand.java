package io.github.vqhull.cli;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Sample;
import io.github.vqhull.cli.generate.Shape;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.output.Style;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code vqhull demo}. */
@CommandLine.Command(
        name = "vqhull demo",
        sortOptions = false,
        separator = " ",
        abbreviateSynopsis = true,
        description = "Computes the hull of generated points, reports the time, and draws it.%n")
final class DemoCommand extends Command {
    /** The first run also links the kernel or compiles the Java, so the best of a few is reported beside it. */
    private static final int RUNS = 3;

    private static final long MOST_POINTS = 1L << 40;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Where to draw. Default: vqhull-demo.svg, or a free name like it.")
    @Nullable
    Path output;

    @Option(
            names = "--shape",
            paramLabel = "NAME",
            order = 2,
            description = "One of vqhull generate --list. Default: clusters.")
    String shape = "clusters";

    @Option(names = "--points", paramLabel = "COUNT", order = 3, description = "Default: 1e7.")
    String count = "1e7";

    @Mixin
    ShapeOptions generated = new ShapeOptions();

    @Mixin
    EngineOptions options = new EngineOptions();

    @Override
    void run(Console console) {
        Shape chosen = ShapeOptions.shape(shape);
        long total = ShapeOptions.count(count);
        if (total > MOST_POINTS) {
            throw Failure.wrongCall("--points " + count + " would not fit in memory.");
        }
        Path picture = output != null ? output : freeName();
        Destination destination = new Destination(picture);
        OutputFormat format =
                destination.isFile() ? destination.format(null, OutputFormat::ofExtension) : OutputFormat.SVG;
        VqHull engine = options.builder().build();
        try (Arena arena = Arena.ofShared()) {
            MemorySegment x = arena.allocate(ValueLayout.JAVA_DOUBLE, total);
            MemorySegment y = arena.allocate(ValueLayout.JAVA_DOUBLE, total);
            chosen.fill(generated.seed, total, 0, x, y);
            Points points = Points.of(x, y);
            Hull hull;
            long first = 0;
            long best = Long.MAX_VALUE;
            int run = 0;
            do {
                long start = System.nanoTime();
                hull = engine.hull(points);
                best = Math.min(best, System.nanoTime() - start);
                first = run == 0 ? best : first;
            } while (++run < RUNS);
            String report = String.format(
                    Locale.ROOT,
                    """
                    Points:           %,d (%s)
                    Vertices:         %,d
                    Time:             %.1f ms (best of %d runs; the first took %.1f ms)
                    Backend:          %s
                    Instruction set:  %s
                    Threads:          %d
                    """,
                    total,
                    chosen.label(),
                    hull.size(),
                    best / 1e6,
                    RUNS,
                    first / 1e6,
                    engine.backend().name().toLowerCase(Locale.ROOT),
                    engine.instructionSet(),
                    engine.threads());
            NamedHull result = new NamedHull("", List.of(), Outline.of(hull, 0, total));
            Findings findings = Findings.of(Sample.of(points));
            if (destination.isFile()) {
                Destination.print(report, console);
            } else {
                console.say(report.strip());
            }
            destination.write(
                    out -> {
                        try (HullWriter writer =
                                format.open(out, new Style(false, false, false, false, engine, console::say))) {
                            writer.write(result, findings);
                            writer.finish(findings);
                        }
                    },
                    console);
        }
        if (destination.isFile()) {
            Destination.print("Picture:          " + picture + "\n", console);
        }
    }

    /** A demo overwrites nothing that it was not told to. */
    private static Path freeName() {
        Path name = Path.of("vqhull-demo.svg");
        for (int n = 2; Files.exists(name); n++) {
            name = Path.of("vqhull-demo-" + n + ".svg");
        }
        return Files.isWritable(Path.of("."))
                ? name
                : Path.of(
                        System.getProperty("java.io.tmpdir"),
                        "vqhull-demo-" + ProcessHandle.current().pid() + ".svg");
    }
}
