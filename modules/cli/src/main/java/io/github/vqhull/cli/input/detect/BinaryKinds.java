package io.github.vqhull.cli.input.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The first step of detection, on the bytes as they are. */
public final class BinaryKinds {
    private static final int HEAD_BYTES = 4096;
    private static final int TAR_MARK_AT = 257;
    private static final int APPLICATION_AT = 68;
    private static final int MOST_ENTRIES = 1000;

    private record Mark(String start, Kind format) {}

    /** Loaded only for a file that is no plain text. */
    private static final class Marks {
        static final List<Mark> ALL = List.of(
                new Mark("PAR1", InputFormat.PARQUET),
                new Mark("PARE", InputFormat.PARQUET),
                new Mark("ARROW1", ForeignFormat.ARROW),
                new Mark("fgb\3", LayerFormat.FLATGEOBUF),
                new Mark("\u00d0\u00cf\u0011\u00e0", ForeignFormat.SPREADSHEET),
                new Mark("7z\u00bc\u00af", ForeignFormat.SEVEN_ZIP),
                new Mark("Rar!", ForeignFormat.RAR),
                new Mark("BZh", ForeignFormat.BZIP2),
                new Mark("\u00fd7zXZ", ForeignFormat.XZ),
                new Mark("(\u00b5/\u00fd", ForeignFormat.ZSTD),
                new Mark("\4\"M\u0018", ForeignFormat.LZ4),
                new Mark("\u0089HDF", ForeignFormat.HDF),
                new Mark("CDF\1", ForeignFormat.HDF),
                new Mark("CDF\2", ForeignFormat.HDF),
                new Mark("MATLAB ", ForeignFormat.MATLAB),
                new Mark("ASTM-E57", ForeignFormat.E57),
                new Mark("glTF", ForeignFormat.GLTF),
                new Mark("AC10", ForeignFormat.DWG),
                new Mark("AutoCAD Binary DXF", ForeignFormat.DXF),
                new Mark("II*\0", ForeignFormat.TIFF),
                new Mark("II+\0", ForeignFormat.TIFF),
                new Mark("MM\0*", ForeignFormat.TIFF),
                new Mark("\u0089PNG", ForeignFormat.PICTURE),
                new Mark("\u00ff\u00d8\u00ff", ForeignFormat.PICTURE),
                new Mark("GIF8", ForeignFormat.PICTURE));
    }

    private BinaryKinds() {}

    /** Returns null for what should be text. */
    public static @Nullable Kind of(Source source) throws IOException {
        String head = new String(source.bytes().peek(HEAD_BYTES), ISO_8859_1);
        String extension = extension(source);
        if (head.startsWith("LASF")) {
            return InputFormat.LAS;
        } else if (head.startsWith("\u0093NUMPY")) {
            return InputFormat.NPY;
        } else if (extension.equals("f64") || extension.equals("raw")) {
            return InputFormat.RAW; // which has no mark, and may start like anything
        }
        // A column may be called PAR1 too.
        Kind marked = controls(head) > 0 ? marked(head, extension, source) : null;
        if (marked != null) {
            return marked;
        }
        // Their readers say what is wrong with a file that has the name but not the mark.
        return switch (extension) {
            case "las", "laz" -> InputFormat.LAS;
            case "parquet", "geoparquet" -> InputFormat.PARQUET;
            case "npy" -> InputFormat.NPY;
            default -> null;
        };
    }

    private static @Nullable Kind marked(String head, String extension, Source source) {
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return zipped(entries(head, source.plainFile()));
        } else if (head.startsWith("SQLite format 3\0")) {
            return head.startsWith("GP", APPLICATION_AT) || extension.equals("gpkg")
                    ? LayerFormat.GEOPACKAGE
                    : ForeignFormat.SQLITE;
        } else if (head.startsWith("\0\0'\n")) {
            return extension.equals("shx") ? ForeignFormat.SHAPEFILE_PART : LayerFormat.SHAPEFILE;
        } else if (head.startsWith("ustar", TAR_MARK_AT)) {
            return ForeignFormat.TAR;
        } else if (head.startsWith("OSMHeader", 6)) {
            return ForeignFormat.OPENSTREETMAP;
        }
        for (Mark mark : Marks.ALL) {
            if (head.startsWith(mark.start())) {
                return mark.format();
            }
        }
        return switch (extension) {
            case "stl" -> ForeignFormat.STL;
            case "dbf" -> ForeignFormat.SHAPEFILE_PART;
            default -> null;
        };
    }

    /** Returns text with the names in a zip archive. A stream shows only those near its start. */
    private static String entries(String head, @Nullable Path file) {
        if (file == null) {
            return head.toLowerCase(Locale.ROOT);
        }
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            return zip.stream()
                    .limit(MOST_ENTRIES)
                    .map(ZipEntry::getName)
                    .collect(Collectors.joining("\n"))
                    .toLowerCase(Locale.ROOT);
        } catch (IOException | IllegalArgumentException e) {
            return entries(head, null);
        }
    }

    private static Kind zipped(String names) {
        if (names.contains(".shp") || names.contains(".shx")) {
            return LayerFormat.ZIPPED_SHAPEFILE;
        } else if (names.contains(".kml")) {
            return LayerFormat.KMZ;
        } else if (names.contains("word/document")) {
            return ForeignFormat.DOCUMENT;
        } else if (names.contains("[content_types]") || names.contains("xl/workbook") || names.contains("mimetype")) {
            return ForeignFormat.SPREADSHEET;
        }
        return names.contains(".npy") ? ForeignFormat.NPZ : ForeignFormat.ZIP;
    }

    /** Counts the control characters that text does not have. */
    static int controls(String head) {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) && c != 0x1b && c != 0x1a ? 1 : 0;
        }
        return controls;
    }

    /** Returns the name's last extension before any ".gz", in lower case. */
    static String extension(Source source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
    }
}
