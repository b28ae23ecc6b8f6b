package io.github.vqhull.cli.input.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table that is stored as a folder of Parquet files, as Spark and Hive write one. */
final class PartFiles {
    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    private PartFiles() {}

    /** Returns the files in the order of their paths. Names that start with a dot or an underscore are bookkeeping. */
    static List<Path> in(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files = all.filter(file -> !Files.isDirectory(file) && !isHidden(folder.relativize(file)))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        String name = BadInputException.visible(folder.toString());
        for (String log : List.of("_delta_log", ".hoodie", "metadata")) {
            if (Files.isDirectory(folder.resolve(log)) && !files.isEmpty()) {
                throw new BadInputException(
                        name,
                        "is a folder with a log of changes (" + log + "), as Delta Lake, Hudi and Iceberg keep, so its"
                                + " files may hold deleted rows. Export the table to plain Parquet first.");
            }
        }
        for (Path file : files) {
            if (!isParquet(file)) {
                throw new BadInputException(
                        name,
                        "is a folder, and "
                                + BadInputException.visible(
                                        folder.relativize(file).toString())
                                + " in it is no Parquet file. Name the files in it.");
            }
        }
        if (files.isEmpty()) {
            throw new BadInputException(name, "is a folder without Parquet files. Name the files to read.");
        }
        return files;
    }

    /** Returns what folders such as {@code year=2024} say of a file's rows. */
    static List<Attribute> partitions(Path folder, Path file) {
        List<Attribute> values = new ArrayList<>();
        Path inside = folder.relativize(file);
        for (int i = 0; i < inside.getNameCount() - 1; i++) {
            String[] pair = inside.getName(i).toString().split("=", 2);
            if (pair.length == 2) {
                String name = unescape(pair[0]);
                values.add(
                        pair[1].equals(NULL_PARTITION)
                                ? Attribute.missing(name)
                                : Attribute.text(name, unescape(pair[1])));
            }
        }
        return values;
    }

    private static String unescape(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text; // the percent sign is its own
        }
    }

    private static boolean isHidden(Path inside) {
        for (Path part : inside) {
            String name = part.toString();
            if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isParquet(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return file.toString().endsWith(".parquet") || new String(in.readNBytes(3), ISO_8859_1).equals("PAR");
        }
    }
}
