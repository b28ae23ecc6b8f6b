package io.github.vqhull.cli;

import io.github.vqhull.cli.input.Inputs;
import io.github.vqhull.cli.input.detect.InputFormat;
import io.github.vqhull.cli.input.table.DecimalMark;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.input.table.TableReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what detection cannot. */
final class InputOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            order = 20,
            description =
                    "text, csv, tsv, xyz, json, ply, pcd, pts, pbbs, rbox, wkt, geojson, parquet, las, laz, npy or raw. Default: detected.")
    @Nullable
    InputFormat from;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            order = 21,
            description = "The column of x, by name or by number from 1.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COLUMN", order = 22, description = "The column of y.")
    @Nullable
    String y;

    @Option(
            names = "--geometry",
            paramLabel = "COLUMN",
            order = 23,
            description = "The column of geometries, in place of --x and --y.")
    @Nullable
    String geometry;

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            order = 24,
            description = "A character, tab or space. Default: detected.")
    @Nullable
    String delimiter;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 25,
            description = "point or comma. The other then separates thousands.")
    @Nullable
    DecimalMark decimal;

    @Option(
            names = "--comment",
            paramLabel = "CHAR",
            order = 26,
            description = "What starts a comment line, or none. Default: #.")
    @Nullable
    String comment;

    @Option(
            names = "--quote",
            paramLabel = "MARK",
            order = 27,
            description = "\" if fields may be quoted, or none if that mark is text.")
    @Nullable
    String quote;

    @Option(names = "--ragged", order = 29, description = "Let the rows of a table have any number of fields.")
    boolean ragged;

    @Option(
            names = "--skip-lines",
            paramLabel = "N",
            order = 28,
            description = "Leave out the first N lines of each table.")
    @Nullable
    Long skipLines;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 30,
            description = "Such as windows-1252. Default: UTF-8, or what the byte-order mark says.")
    @Nullable
    String encoding;

    @Option(names = "--layer", paramLabel = "NAME", order = 31, description = "The layer of a GIS file. Default: all.")
    @Nullable
    String layer;

    @Option(names = "--keep-withheld", order = 32, description = "Keep the points that LAS or LAZ marks as withheld.")
    boolean keepWithheld;

    Inputs inputs() {
        if ((x == null) != (y == null)) {
            throw Failure.wrongCall("--x and --y go together: give both.");
        }
        if (x != null && (x.equals(y) || "0".equals(x) || "0".equals(y))) {
            throw Failure.wrongCall("--x and --y must be two different columns, and their numbers start at 1.");
        }
        if (skipLines != null && skipLines < 0) {
            throw Failure.wrongCall("--skip-lines must not be negative.");
        }
        if (geometry != null && (x != null || geometry.equals("0"))) {
            throw Failure.wrongCall("--geometry takes a name or a number from 1, and does not go with --x and --y.");
        }
        if (quote != null && !quote.equals("none") && !quote.equals("\"")) {
            throw Failure.wrongCall("--quote takes '\"' or none.");
        }
        Boolean quoted = quote == null ? null : !quote.equals("none");
        TableOptions table =
                new TableOptions(x, y, geometry, separator(), decimal, commentMark(), quoted, skipLines, ragged);
        return new Inputs(from, charset(), table, layer, keepWithheld);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Failure.wrongCall(
                    "--encoding " + encoding + " is not known. Usual ones are UTF-8, windows-1252 and Shift_JIS.");
        }
    }

    private @Nullable Character separator() {
        if (delimiter == null) {
            return null;
        }
        String text = switch (delimiter) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> delimiter;
        };
        if (text.length() != 1 || !TableReader.isSeparator(text.charAt(0))) {
            throw Failure.wrongCall(
                    "--delimiter takes tab, space, or one punctuation mark that is no part of a number.");
        }
        return text.charAt(0);
    }

    private @Nullable String commentMark() {
        if (comment == null || comment.equals("none")) {
            return comment == null ? null : "";
        }
        if (comment.length() != 1 || comment.isBlank() || !TableReader.isSeparator(comment.charAt(0))) {
            throw Failure.wrongCall("--comment takes none, or one punctuation mark that is no part of a number.");
        }
        return comment;
    }
}
