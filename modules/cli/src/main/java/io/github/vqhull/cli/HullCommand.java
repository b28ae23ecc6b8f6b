package io.github.vqhull.cli;

import io.github.vqhull.cli.gather.Gatherer;
import io.github.vqhull.cli.gather.Result;
import io.github.vqhull.cli.input.Inputs;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vqhull FILE...}. Nothing is written until all input has been read, so bad input leaves no partial result. */
@CommandLine.Command(
        name = "vqhull",
        sortOptions = false,
        separator = " ",
        customSynopsis = {"vqhull [OPTIONS] [FILE...]", "       vqhull demo | info | generate | bench"},
        description = "Prints the exact convex hull of the points in the files, clockwise from the leftmost vertex.%n",
        footer = """

                Commands, each with its own --help:
                  demo       Compute and draw the hull of ten million generated points.
                  info       Say which backend and instruction set run, and why.
                  generate   Write the benchmark's point distributions.
                  bench      Run the benchmark, in a checkout.

                Examples:
                  vqhull airports.csv -o hull.geojson
                  vqhull tiles/*.laz --to wkt
                  vqhull sightings.csv --group-by species -o ranges.svg
                  vqhull survey.txt.gz --x east --y north --skip-invalid --to json
                  rbox 1000 D2 | vqhull --to indices

                Exit codes: 0; 1 for bad input or failed output; 2 for a wrong call.""")
final class HullCommand extends Command {
    private static final String STANDARD_INPUT = "-";

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Tables, WKT, GeoJSON, LAS, LAZ, .npy and more, gzipped or not. With none, or -, standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description = "points (the default), indices, csv, json, wkt, geojson, svg or pbbs.")
    @Nullable
    OutputFormat to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 2,
            description = "Write here, in the format of the extension.")
    @Nullable
    Path output;

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            order = 3,
            description = "One hull for each value of a column or GeoJSON property.")
    @Nullable
    String groupBy;

    @Option(
            names = "--max-groups",
            paramLabel = "N",
            order = 4,
            description = "Refuse more groups. Default: " + Limits.GROUPS + ".")
    int maxGroups = Limits.GROUPS;

    @Option(
            names = "--skip-invalid",
            order = 5,
            description = "Leave out rows without a valid point, and say how many.")
    boolean skipInvalid;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    /** Outlives the gatherer, whose memory must be free before running out of it can be reported. */
    private String reading = "";

    @Override
    void run(Console console) {
        Destination destination = new Destination(output);
        OutputFormat format = destination.format(to, OutputFormat::ofExtension);
        if (groupBy != null && format == OutputFormat.PBBS) {
            throw Failure.wrongCall("The pbbs format holds one hull, so it does not go with --group-by.");
        }
        if (maxGroups < 1) {
            throw Failure.wrongCall("--max-groups must be at least 1.");
        }
        if (files.isEmpty() && console.typing()) {
            throw Failure.wrongCall("Name a file of points, or - to type them. Try vqhull demo, or vqhull --help.");
        }
        for (Path file : files) {
            if (destination.isSameAs(file)) {
                throw Failure.wrongCall(file + " is an input, and -o would replace it. Choose another name.");
            }
        }
        Result result;
        try {
            result = gather(format, console);
        } catch (OutOfMemoryError e) {
            throw Failure.outOfMemory(reading);
        }
        destination.write(out -> format.write(result, out), console);
    }

    private Result gather(OutputFormat format, Console console) {
        Inputs inputs = input.inputs();
        Gatherer.Wishes wishes = new Gatherer.Wishes(groupBy, maxGroups, skipInvalid, format == OutputFormat.SVG);
        Gatherer gatherer = new Gatherer(engine.builder(), wishes, console::say);
        for (Path file : files.isEmpty() ? List.of(Path.of(STANDARD_INPUT)) : files) {
            boolean standard = file.toString().equals(STANDARD_INPUT);
            reading = standard ? "(standard input)" : file.toString();
            try (Source source = standard
                    ? Source.of(reading, console.in(), console.progress())
                    : Source.of(file, console.progress())) {
                inputs.read(source, gatherer);
            } catch (IOException e) {
                throw Failure.reading(reading, e);
            } catch (InternalError e) {
                // This is how Java reports a mapped page that is gone.
                throw Failure.of(reading + ": cannot be read, perhaps because it shrank meanwhile: " + e.getMessage());
            }
        }
        return gatherer.result();
    }
}
