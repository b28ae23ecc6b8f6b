package io.github.vqhull.cli.gdal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.detect.LayerFormat;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import io.github.vqhull.cli.source.TemporaryFolder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Puts a data set into an empty folder under a name of our own. GDAL reads a meaning into names, such as {@code -sql},
 * {@code /vsicurl/} and {@code PG:}, and looks for files beside the one that it opens.
 */
final class Staging {
    /** The files beside a shapefile that belong to it. */
    private static final List<String> COMPANIONS = List.of("shx", "dbf", "prj", "cpg");

    /**
     * A data set in the folder.
     *
     * @param layer the name of a shapefile's one layer, and otherwise empty
     */
    record Staged(String file, String place, String layer) {}

    private Staging() {}

    static Staged file(Source source, LayerFormat format, TemporaryFolder folder) throws IOException {
        String name = "data." + format.extension();
        link(source.file(), folder.file(name));
        Path file = source.plainFile();
        if (!format.isShapefile() || file == null) {
            return new Staged(name, source.name(), "");
        }
        String stem = stem(String.valueOf(file.getFileName()));
        for (String extension : COMPANIONS) {
            Path lower = file.resolveSibling(stem + "." + extension);
            Path found =
                    Files.exists(lower) ? lower : file.resolveSibling(stem + "." + extension.toUpperCase(Locale.ROOT));
            if (Files.isRegularFile(found)) {
                link(found, folder.file("data." + extension));
            }
        }
        return new Staged(name, source.name(), stem);
    }

    /** Unpacks each data set of the driver's format. No entry's name is used as a path. */
    static List<Staged> zip(Source source, LayerFormat format, TemporaryFolder folder) throws IOException {
        List<Staged> staged = new ArrayList<>();
        try (ZipFile zip = new ZipFile(source.file().toFile(), ISO_8859_1)) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            Map<String, ZipEntry> byName = new HashMap<>();
            entries.forEach(entry -> byName.put(entry.getName().toLowerCase(Locale.ROOT), entry));
            for (ZipEntry entry : entries) {
                String path = entry.getName();
                String base = path.substring(path.lastIndexOf('/') + 1);
                // macOS adds a file of metadata for each real one.
                if (!path.toLowerCase(Locale.ROOT).endsWith("." + format.extension()) || base.startsWith("._")) {
                    continue;
                }
                String stem = "data" + staged.size() + ".";
                unpack(zip, entry, folder.file(stem + format.extension()));
                for (String extension : format.isShapefile() ? COMPANIONS : List.<String>of()) {
                    ZipEntry companion = byName.get((stem(path) + "." + extension).toLowerCase(Locale.ROOT));
                    if (companion != null) {
                        unpack(zip, companion, folder.file(stem + extension));
                    }
                }
                staged.add(new Staged(
                        stem + format.extension(),
                        source.name() + ": " + BadInputException.visible(path),
                        format.isShapefile() ? stem(base) : ""));
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw source.refuse("the zip archive is cut short or damaged ("
                    + BadInputException.visible(String.valueOf(e.getMessage())) + ").");
        }
        if (staged.isEmpty()) {
            throw source.refuse("the zip archive has no ." + format.extension() + " file.");
        }
        return staged;
    }

    /** {@link ZipFile} does not check what it unpacks. */
    private static void unpack(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            Files.copy(in, file);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("a checksum is wrong");
        }
    }

    private static void link(Path target, Path link) throws IOException {
        try {
            Files.createSymbolicLink(link, target.toAbsolutePath());
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(target, link); // Windows allows links only to some users
        }
    }

    private static String stem(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
