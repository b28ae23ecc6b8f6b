package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DuckDB reads what the command writes. */
class ParquetOutputTest {
    @TempDir
    Path folder;

    private String write(String input, String flags) {
        Path file = folder.resolve("out.parquet");
        assertThat(Run.fed(input, (Object[])
                                ("-o " + file + " " + flags).strip().split(" ", -1))
                        .lines())
                .isEmpty();
        return "'" + file + "'";
    }

    private static String geo(String file) throws IOException {
        return DuckDb.rows("SELECT decode(value) FROM parquet_kv_metadata(" + file + ")")
                .getFirst();
    }

    @Test
    void hullsOfEverySizeAreGeometriesWithBoundsAndMeasures() throws IOException {
        String file = write(
                "POINT (1 -2)\nLINESTRING (0 0, 0 4)\nPOINT EMPTY\nMULTIPOINT (0 0, 8 0, 8 3, 0 3, 1 1)",
                "--each feature --measures");
        assertThat(DuckDb.rows("SELECT * REPLACE (ST_AsText(geometry) AS geometry) FROM " + file))
                .containsExactly(
                        "0|1|1|0.0|0.0|0.0|0.0|0.0|0.0|POINT (1 -2)",
                        "1|2|2|0.0|8.0|0.0|4.0|0.0|90.0|LINESTRING (0 0, 0 4)",
                        "2|0|0|0.0|0.0|0.0|0.0|0.0|null|null",
                        "3|5|4|24.0|22.0|24.0|8.0|3.0|0.0|POLYGON ((0 0, 8 0, 8 3, 0 3, 0 0))");
        assertThat(geo(file)).contains("\"bbox\":[0,-2,8,4]", "[\"LineString\",\"Point\",\"Polygon\"]", "\"crs\":null");
    }

    @Test
    void columnHasTheNarrowestTypeThatChangesNoValue() throws IOException {
        String file = write("""
                {"x":0,"y":0,"n":1,"r":1,"mixed":1,"big":9007199254740993,"geometry":"=1","code":"007"}
                {"x":0,"y":0,"n":-2,"r":0.5,"mixed":"a","big":0.5,"late":true}
                """, "--each feature");
        assertThat(DuckDb.rows("SELECT n, r, mixed, big, geometry_2, code, late, typeof(n), typeof(late) FROM " + file))
                .containsExactly(
                        "1|1.0|1|9007199254740993|=1|007|null|BIGINT|BOOLEAN",
                        "-2|0.5|a|0.5|null|null|true|BIGINT|BOOLEAN");
    }

    @Test
    void coordinateSystemIsCarriedAndReadBack() throws IOException {
        assertThat(geo(write("lon,lat\n5,52\n", ""))).doesNotContain("crs");
        String file = write("SRID=28992;POINT (155000 463000)", "");
        assertThat(DuckDb.rows("SELECT ST_CRS(geometry) FROM " + file).getFirst())
                .contains("28992");
        assertThat(Run.of(folder.resolve("out.parquet"), "--to", "ewkt").lines())
                .containsExactly("SRID=28992;POINT (155000 463000)");
    }

    @Test
    void manyRowGroupsAndNoneAreBothReadable() throws IOException {
        String row = "1,2," + "a".repeat(1000) + "\n";
        String file = write("x,y,text\n" + row.repeat(20_000), "--each feature");
        assertThat(DuckDb.rows("SELECT count(*), sum(\"group\"::INT), min(length(text)) FROM " + file))
                .containsExactly("20000|199990000|1000");
        assertThat(DuckDb.rows("SELECT num_row_groups > 1 FROM parquet_file_metadata(" + file + ")"))
                .containsExactly("true");
        assertThat(DuckDb.rows("FROM " + write("x,y\n", "--each feature"))).isEqualTo(List.of());
    }
}
