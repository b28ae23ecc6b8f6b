package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    static Stream<Arguments> foreignFiles() {
        return Stream.of(
                arguments("# Blender\nmtllib a.mtl\no Cube\nv 1 2 3\nv 4 5 6\nf 1 2 1\n", "OBJ"),
                arguments("OFF\n3 1 0\n0 0 0\n4 0 0\n1 3 0\n3 0 1 2\n", "OFF"),
                arguments("solid a\n facet normal 0 0 1\n outer loop\n vertex 1 2 3\n", "STL"),
                arguments("# vtk DataFile Version 3.0\na\nASCII\nDATASET POLYDATA\nPOINTS 1 float\n1 2 3\n", "VTK"),
                arguments("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n", "Gmsh"),
                arguments("2\n1\n" + "0 0 0\n".repeat(4) + "1 0 0 0\n".repeat(4) + "1 2 3 0.5\n".repeat(2), "PTX"),
                arguments("ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n7 8\n", "ASCII grid"),
                arguments("  0\nSECTION\n  2\nENTITIES\n", "DXF"),
                arguments("Version 300\nColumns 1\n id Integer\nData\nPline 2\n1 2\n3 4\n", "MapInfo"),
                arguments("NAME: a\nTYPE: TSP\nNODE_COORD_SECTION\n1 5 6\nEOF\n", "TSPLIB"),
                arguments("$GPGGA,123519,4807.038,N,01131.000,E\n", "NMEA"),
                arguments("<?xml version='1.0'?>\n<a>\n1 2\n3 4\n</a>\n", "XML"),
                arguments("<a xmlns:gml='http://www.opengis.net/gml'>\n1 2\n</a>\n", "GML"),
                arguments("<!DOCTYPE html><html>\n1,2\n", "HTML"),
                arguments("{\"geometryType\":\"esriGeometryPoint\",\"features\":[]}", "Esri JSON"),
                arguments("\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1\0\0", "spreadsheet"),
                arguments("a.csv" + "\0".repeat(252) + "ustar\0", "tar archive"),
                arguments("(\u00b5/\u00fd\4X\1\0001 2\n", "zstd"),
                arguments("ASTM-E57\1\0\0\0", "E57"),
                arguments("SQLite format 3\0", "SQLite"),
                arguments("%PDF-1.4\n1 0 obj\n", "PDF"),
                arguments("version https://git-lfs.github.com/spec/v1\nsize 12\n", "Git LFS"));
    }

    @ParameterizedTest
    @MethodSource("foreignFiles")
    void foreignFileIsRefusedByNameEvenWhenSkipping(String content, String name) {
        Run.fed(content.getBytes(ISO_8859_1), "--skip-invalid").assertRefused(name, "is not read");
    }

    @ParameterizedTest
    @CsvSource({"xl/workbook.xml, spreadsheet", "arr_0.npy, .npz", "points.csv, zip archive"})
    void zipArchiveIsNamedByWhatItHolds(String entry, String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("a");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        Run.of(file).assertRefused(name);
        Run.fed(Files.readAllBytes(file)).assertRefused(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PAR1,x,y\n0,7,8\n",
                "<X>,<Y>\n7,8\n",
                "ply,x,y\n3,7,8\n",
                "v x y\nv 7 8\n",
                "solid x y\n1 7 8\n",
                "OFF,x,y\n1,7,8\n"
            })
    void tableThatStartsLikeAnotherFormatIsATable(String table) {
        assertThat(Run.fed(table).lines()).containsExactly("7 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'type':'Point','coordinates':[7,8]", "'x':7,'y':8"})
    void jsonIsKnownThoughItStartsWithALongValue(String members) {
        String json = "{'about':'" + "a".repeat(200_000) + "'," + members + "}";
        assertThat(Run.fed(json.replace('\'', '"')).lines()).containsExactly("7 8");
    }

    @Test
    void flagsStillPickRowsOutOfAForeignFile() {
        Run run = Run.fed("v 7 8 9\n", "--x", 2, "--y", 3);
        assertThat(run.lines()).containsExactly("7 8");
        assertThat(run.err()).contains("OBJ", "--from text");
        assertThat(Run.fed("v 7 8 9\n", "--x", 2, "--y", 3, "--from", "text")).isEqualTo(new Run(0, "7 8\n", ""));
    }
}
