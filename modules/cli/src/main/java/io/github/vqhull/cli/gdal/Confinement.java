package io.github.vqhull.cli.gdal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.input.detect.LayerFormat;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.TemporaryFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs GDAL's programs in a folder of ours, with one driver to read, and with all that follows references turned off. */
final class Confinement {
    /** The driver whose output is read. It cannot open anything. */
    static final String OUTPUT_DRIVER = "PGDUMP";

    private static final int LONGEST_COMPLAINT = 300;

    private static final Map<String, String> SETTINGS = Map.of(
            // A GeoPackage may define tables and views that SQLite's extensions fill from other files.
            "SPATIALITE_LOAD", "NO",
            "OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO",
            "OGR_SQLITE_LOAD_EXTENSIONS", "",
            "ALLOW_OGR_SQL_FUNCTIONS_FROM_TRIGGER_AND_VIEW", "NO",
            // KML may name styles in other files.
            "LIBKML_RESOLVE_STYLE", "NO",
            "LIBKML_EXTERNAL_STYLE", "NO",
            "LIBKML_READ_GROUND_OVERLAY", "NO",
            "GDAL_PYTHON_DRIVER_PATH", "disable",
            "CPL_DEBUG", "OFF");

    /** Takes a program's standard output, to its end. */
    interface Output {
        void read(InputStream in) throws IOException;
    }

    private final TemporaryFolder folder;
    private final LayerFormat format;
    private final Map<String, String> settings = new HashMap<>(SETTINGS);

    /** Before GDAL 3.8 there is no option that names the driver, so all others are unloaded. */
    Confinement(LayerFormat format, TemporaryFolder folder, String place) throws IOException {
        this.folder = folder;
        this.format = format;
        List<String> others = new ArrayList<>();
        run("ogr2ogr", List.of("--formats"), place, _ -> {}, in -> {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("  ") && line.contains(" -")) {
                    others.add(line.substring(0, line.indexOf(" -")).strip());
                }
            }
        });
        for (String needed : List.of(format.driver(), OUTPUT_DRIVER)) {
            if (!others.remove(needed)) {
                throw new BadInputException(
                        place, "needs GDAL's driver " + needed + ", which this ogr2ogr lacks. " + Gdal.HOW_TO_INSTALL);
            }
        }
        set("GDAL_SKIP", String.join(",", others) + ",");
    }

    void set(String name, String value) {
        settings.put(name, value);
    }

    /** GDAL goes on after most errors, without the feature, so any error is a refusal. Its first warning is a note. */
    void run(String program, List<String> arguments, String place, Consumer<String> notes, Output output)
            throws IOException {
        Path found = Gdal.find(program)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "is " + format.description() + ". That is read with " + program + ", which is not on the PATH. "
                                + Gdal.HOW_TO_INSTALL));
        Path log = folder.file("errors.log");
        ProcessBuilder command = Gdal.command(found, folder.path(), arguments).redirectError(log.toFile());
        command.environment().putAll(settings);
        command.environment().remove("CPL_LOG"); // would take the errors elsewhere
        Process process = command.start();
        try (InputStream in = process.getInputStream()) {
            process.getOutputStream().close();
            output.read(in);
            int exitCode = process.onExit().join().exitValue();
            String warning = judge(log, exitCode, program, place);
            if (!warning.isEmpty()) {
                notes.accept(place + ": GDAL says: " + warning);
            }
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Returns the first warning, or empty text. */
    private static String judge(Path log, int exitCode, String program, String place) throws IOException {
        String warning = "";
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(log), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String shown = BadInputException.visible(line.substring(0, Math.min(line.length(), LONGEST_COMPLAINT)));
                if (line.startsWith("ERROR")) {
                    throw new BadInputException(place, "is damaged, or GDAL cannot read it. It says: " + shown);
                }
                warning = warning.isEmpty() && line.startsWith("Warning") ? shown : warning;
            }
        }
        if (exitCode != 0) {
            throw new BadInputException(
                    place,
                    "is damaged, or GDAL cannot read it: " + program + " ended with exit code " + exitCode + ".");
        }
        return warning;
    }
}
