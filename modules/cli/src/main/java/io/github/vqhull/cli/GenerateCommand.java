package io.github.vqhull.cli;

import io.github.vqhull.cli.generate.Shape;
import io.github.vqhull.cli.output.PointFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vqhull generate}. It holds one batch at a time, so any count fits in memory. */
@CommandLine.Command(
        name = "vqhull generate",
        sortOptions = false,
        separator = " ",
        abbreviateSynopsis = true,
        description = "Writes the points of one of the benchmark's distributions.%n",
        footer = """

                Examples:
                  vqhull generate disk 1000 | vqhull -o disk.svg
                  vqhull generate circle 1e7 -o circle.pbbs
                  vqhull generate kuzmin 1e8 --seed 7 -o kuzmin.npy""")
final class GenerateCommand extends Command {
    private static final int BATCH_POINTS = 1 << 15;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SHAPE",
            description = "disk, circle, kuzmin, or another of --list.")
    @Nullable
    String shape;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "COUNT",
            description = "How many points, such as 5000 or 1e7.")
    @Nullable
    String count;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description = "points (the default), csv, pbbs, rbox, npy or raw.")
    @Nullable
    PointFormat to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 2,
            description = "Write here, in the format of the extension.")
    @Nullable
    Path output;

    @Option(names = "--list", order = 11, description = "List the shapes.")
    boolean list;

    @Mixin
    ShapeOptions points = new ShapeOptions();

    @Override
    void run(Console console) {
        if (list) {
            StringBuilder lines = new StringBuilder();
            for (Shape each : Shape.values()) {
                lines.append(String.format("%-16s %s", each.label(), each.description()))
                        .append('\n');
            }
            Destination.print(lines.toString(), console);
            return;
        }
        if (shape == null || count == null) {
            throw Failure.wrongCall(
                    "Name a shape and a count, as in vqhull generate disk 1000. --list shows the shapes.");
        }
        Shape chosen = ShapeOptions.shape(shape);
        long total = ShapeOptions.count(count);
        Destination destination = new Destination(output);
        PointFormat format = destination.format(to, PointFormat::ofExtension);
        console.progress().begin(chosen.label());
        destination.write(out -> write(chosen, total, format, out, destination.isFile() ? console : null), console);
    }

    /** Without a file there is no bar, which would run through the points, or through the next command's bar. */
    private void write(Shape chosen, long total, PointFormat format, OutputStream out, @Nullable Console watching)
            throws IOException {
        format.writeHeader(total, out);
        for (long done = 0; done < total; done += BATCH_POINTS) {
            double[] x = new double[(int) Math.min(BATCH_POINTS, total - done)];
            double[] y = new double[x.length];
            chosen.fill(points.seed, total, done, MemorySegment.ofArray(x), MemorySegment.ofArray(y));
            format.writePoints(x, y, out);
            if (watching != null) {
                watching.progress().update(done, total);
            }
        }
    }
}
