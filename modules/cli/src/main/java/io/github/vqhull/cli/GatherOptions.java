package io.github.vqhull.cli;

import io.github.vqhull.cli.gather.Wishes;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.source.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which hulls there are, and what is written with each. */
final class GatherOptions {
    /** Ample for a group with a short name and a few dozen vertices. */
    private static final int HEAP_BYTES_A_GROUP = 1024;

    @Option(
            names = "--each",
            paramLabel = "THING",
            order = 3,
            description = "feature or file: one hull for each geometry or row, or for each input.")
    Wishes.@Nullable Each each;

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            order = 4,
            description = "One hull for each value of a column, property or LAS field. May be repeated.")
    List<String> groupBy = new ArrayList<>();

    @Option(
            names = "--max-groups",
            paramLabel = "N",
            order = 5,
            description = "Refuse more groups. Default: one for each KiB of heap, and at least " + Limits.GROUPS + ".")
    int maxGroups = Math.clamp(Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_GROUP, Limits.GROUPS, 1 << 27);

    @Option(
            names = "--measures",
            order = 6,
            description = "Add the area, perimeter and least rectangle to csv, geojson or parquet.")
    boolean measures;

    @Option(
            names = "--crs",
            paramLabel = "CODE",
            order = 7,
            description = "The coordinate system of all input, such as EPSG:28992. Nothing is reprojected.")
    @Nullable
    String crs;

    @Option(
            names = "--skip-invalid",
            order = 8,
            description = "Leave out rows without a valid point, and say how many.")
    boolean skipInvalid;

    @Option(
            names = "--sphere",
            order = 2,
            description = "Take x and y as longitude and latitude on the globe, with great circles for edges.")
    boolean sphere;

    Wishes wishes(OutputFormat format) {
        Wishes wishes = new Wishes(
                groupBy,
                each,
                maxGroups,
                skipInvalid,
                system(),
                format.hasColumns(),
                format == OutputFormat.SVG,
                sphere);
        if (wishes.isMany() && format == OutputFormat.PBBS) {
            throw Failure.wrongCall("The pbbs format holds one hull, so it does not go with --group-by or --each.");
        }
        if (each == Wishes.Each.FEATURE && !groupBy.isEmpty()) {
            throw Failure.wrongCall("--each feature does not go with --group-by, which joins features. Give one.");
        }
        if (new HashSet<>(groupBy).size() < groupBy.size()) {
            throw Failure.wrongCall("--group-by names a column twice.");
        }
        if (maxGroups < 1) {
            throw Failure.wrongCall("--max-groups must be at least 1.");
        }
        if (measures && !format.hasColumns()) {
            throw Failure.wrongCall("--measures needs a format with columns: --to csv, geojson, json or parquet.");
        }
        return wishes;
    }

    private Crs system() {
        if (crs == null) {
            return Crs.UNKNOWN;
        } else if (!crs.matches("([A-Za-z]\\w*:\\w+)|[1-9]\\d*")) {
            throw Failure.wrongCall("--crs takes an authority and a code, such as EPSG:28992.");
        }
        return Crs.ofCode(crs.contains(":") ? crs.toUpperCase(Locale.ROOT) : "EPSG:" + crs);
    }
}
