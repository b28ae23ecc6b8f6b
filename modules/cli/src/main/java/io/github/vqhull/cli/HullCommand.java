package io.github.vqhull.cli;

import io.github.vqhull.VqHull;
import io.github.vqhull.cli.gather.Gatherer;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.Wishes;
import io.github.vqhull.cli.input.Inputs;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.output.Style;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vqhull FILE...}. Only with {@code --each} is anything written before all input has been read. */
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
                  vqhull flights.csv --sphere --measures -o range.geojson
                  vqhull tiles/*.laz --each file -o footprints.geojson
                  vqhull buildings.parquet --each feature --measures -o hulls.parquet
                  vqhull sightings.csv --group-by species -o ranges.svg
                  vqhull survey.txt.gz --x east --y north --skip-invalid --to json
                  rbox 1000 D2 | vqhull --to indices

                Exit codes: 0; 1 for bad input or failed output; 2 for a wrong call.""")
final class HullCommand extends Command {
    private static final String STANDARD_INPUT = "-";

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Tables, WKT, GeoJSON, Parquet, LAS, LAZ, GIS layers and more, gzipped or not. With none, or -, standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description = "points (the default), indices, csv, json, wkt, ewkt, geojson, parquet, svg or pbbs.")
    @Nullable
    OutputFormat to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 2,
            description = "Write here, in the format of the extension.")
    @Nullable
    Path output;

    @Mixin
    GatherOptions gather = new GatherOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    /** Outlives the gatherer, whose memory must be free before running out of it can be reported. */
    private String reading = "";

    /** Takes a call that has nothing but files, {@code --to} and {@code -o}, or else changes nothing and says so. */
    boolean takeSimple(String[] args) {
        List<Path> inputs = new ArrayList<>();
        OutputFormat format = null;
        Path file = null;
        try {
            for (int i = 0; i < args.length; i++) {
                boolean hasValue = i + 1 < args.length && !args[i + 1].startsWith("-");
                if (args[i].equals("--to") && hasValue && format == null) {
                    format = OutputFormat.valueOf(args[++i].toUpperCase(Locale.ROOT));
                } else if (args[i].equals("-o") && hasValue && file == null) {
                    file = Path.of(args[++i]);
                } else if (args[i].equals(STANDARD_INPUT) || !args[i].startsWith("-")) {
                    inputs.add(Path.of(args[i]));
                } else {
                    return false;
                }
            }
        } catch (IllegalArgumentException e) {
            return false; // picocli words the complaint
        }
        files = inputs;
        to = format;
        output = file;
        return true;
    }

    @Override
    void run(Console console) {
        Destination destination = new Destination(output);
        OutputFormat format = destination.format(to, OutputFormat::ofExtension);
        Wishes wishes = gather.wishes(format);
        if (files.isEmpty() && console.typing()) {
            throw Failure.wrongCall("Name a file of points, or - to type them. Try vqhull demo, or vqhull --help.");
        }
        for (Path file : files) {
            if (destination.isWithin(file)) {
                throw Failure.wrongCall(file + " is an input, and -o would add to it. Choose another folder.");
            } else if (destination.isSameAs(file)) {
                throw Failure.wrongCall(file + " is an input, and -o would replace it. Choose another name.");
            }
        }
        Inputs inputs = input.inputs();
        VqHull.Builder builder = engine.builder();
        Style style = new Style(
                wishes.isMany(),
                wishes.each() == Wishes.Each.FEATURE,
                gather.measures,
                wishes.sphere(),
                builder.build(),
                console::say);
        try {
            destination.write(
                    out -> {
                        try (HullWriter writer = format.open(out, style)) {
                            readAll(inputs, new Gatherer(builder, wishes, writer, style.notes()), console);
                        }
                    },
                    console);
        } catch (OutOfMemoryError e) {
            throw Failure.outOfMemory(reading);
        }
    }

    private void readAll(Inputs inputs, Gatherer gatherer, Console console) throws IOException {
        for (Path file : files.isEmpty() ? List.of(Path.of(STANDARD_INPUT)) : files) {
            boolean standard = file.toString().equals(STANDARD_INPUT);
            reading = standard ? "(standard input)" : file.toString();
            gatherer.beginInput(reading);
            try {
                if (!standard && Files.isDirectory(file)) {
                    inputs.readFolder(file, console.progress(), gatherer);
                } else {
                    try (Source source = standard
                            ? Source.of(reading, console.in(), console.progress())
                            : Source.of(file, console.progress())) {
                        inputs.read(source, gatherer);
                    }
                }
            } catch (IOException e) {
                throw Failure.reading(reading, e);
            } catch (InternalError e) {
                // This is how Java reports a mapped page that is gone.
                throw Failure.of(reading + ": cannot be read, perhaps because it shrank meanwhile: " + e.getMessage());
            }
            gatherer.endInput();
        }
        try {
            gatherer.finish();
        } catch (BadInputException e) {
            throw Failure.of(e.reason());
        }
    }
}
