package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableInputTest {
    private static final List<String> TRIANGLE = List.of("index,x,y", "0,-1.5,2", "2,3,40.25", "1,5,6");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5 2\n5 6\n3 40.25\n",
                "  -1.5\t 2  7 red\r\n5 6 8\r3 40.25 9 dark blue",
                "-1.5,2\n5,6\n3,40.25\n\032",
                "-15e-1, +2.\n0.5D+01, 6\n3, 4025E-2\n",
                "\u22121.5\t2\n5\u00a0\t6\n3\t40.25\n",
                "－１．５,2°\n5,6°\n３,40.25°\n",
                "-1,5;2\n5;6\n3;40,25\n",
                "-1,5 2\n5 6\n3 40,25\n",
                "Y|X\n2|-1.5\n6|5\n40.25|3\n",
                "name,Latitude , LONG\n\"a, \"\"b\"\"\nc\",2,-1.5\n5\" disk,6,5\n , \"40.25\" ,\"3\"\n",
                "\"lat\",\"lng\"\n\"2\",\"-1,5\"\n\"6\",\"5\"\n\"40,25\",\"3\"\n",
                "id\tnote\tx\ty\n1\t\t-1.5\t2\n\t\"\"\t5\t6\n\"c\"\t\t3\t40.25\n",
                "Plot of x and y\nExported;2024\n\nNorthing (m);Easting [m];\n2;-1,5;\n;;\n6;5;\n   \n40,25;3;\n;;\n",
                "sep=;\nx;y\n-1.5;2\n5;6\n3;40.25\n",
                "# by \"me\n# x y\n-1.5 2\n# a remark\n5 6\n#1 1\n3 40.25\n",
                "x,y\n\"-1.5\",2\n# it's \"fine\n5,6\n3,40.25\n",
                "# y against x\n-1.5 2\n5 6\n3 40.25\n",
                "//Z Y X\n0 2 -1.5\n0 6 5\n0 40.25 3\n",
                "\"name\" \"x\" \"y\"\n\"a b\" -1.5 2\n\"c\" 5 6\n\"\" 3 40.25\n",
                "Point,x,y\nA,-1.5,2\nB,5,6\nC,3,40.25\n",
                "x,y,note\n-1.5,2,a\n5,6\n3,40.25,\n",
                "pbbs_sequencePoint2d\n-1.5 2\n5 6\n3 40.25\n",
                "2 rbox 3 D2\n3\n-1.5 2 \n5 6 \n3 40.25 \n",
                "2\n3\n-1.5 2\n5 6\n3 40.25\n",
                "# by hand\nthree points of a triangle\n2 dimensions\n3 points\n-1.5 2 # first\n5 6\n3 40.25\n",
                "2 3 rbox 3 D2\n-1.5 2\n5 6\n3 40.25\n",
                "Northing (m) Easting (m) Height\n2 -1.5 0\n6 5 0\n40.25 3 0\n",
                "x,y\n\"a\",-1.5,2\n\"b\",5,6\n\"c\",3,40.25\n",
                "y x\n7 2 -1.5\n3 6 5\n12 40.25 3\n",
                "\"V1\" \"V2\"\n\"9\" -1.5 2\n\"2\" 5 6\n\"4\" 3 40.25\n",
                "\"\",\"V1\",\"V2\"\n\"1\",-1.5,2\n\"2\",5,6\n\"3\",3,40.25\n",
                ",0,1\n0,-1.5,2\n1,5,6\n2,3,40.25\n",
                "x y\n-1.5 2 9\n5 6 9\n3 40.25 9\n",
                "x y name\n-1.5 2 New York\n5 6 San Jose\n3 40.25 Den Haag\n",
                "n\tx\ty\n\"a\t-1.5\t2\nb\t5\t6\n12\"\t3\t40.25\n",
                "x\ty\tn\n-1.5\t2\t\"a\n5\t6\t\"b\" c\n3\t40.25\t\"\n",
                "n\tx\ty\tm\n\"a\t-1.5\t2\tb\"\nc\t5\t6\td\ne\t3\t40.25\tf\n",
                "x\ty\tn\n-1.5\t2\t\"a\tb\nc \"\"d\"\"\"\n5\t6\t\"e\tf\"\n3\t40.25\t\"\r\n\"\n",
                "n\tx\ty\n\"a\nb\"\t-1.5\t2\nc\t5\t6\nd\t3\t40.25\n"
            })
    void tableGivesTheSameHullHoweverItIsSpelled(String table) {
        assertThat(Run.fed(table, "--to", "csv").lines()).isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252", "Shift_JIS"})
    void encodingDoesNotMatter(String name) {
        String table = "name of the place or site or plot\tx\ty\n§°\t-1.5\t2\n\"±\"\t5\t6\nb\t3\t40.25\n";
        Charset charset = Charset.forName(name);
        if (name.startsWith("UTF")) {
            assertThat(Run.fed(("\uFEFF" + table).getBytes(charset), "--to", "csv")
                            .lines())
                    .isEqualTo(TRIANGLE);
        }
        if (!name.startsWith("UTF-32")) {
            assertThat(Run.fed(table.getBytes(charset), "--to", "csv").lines()).isEqualTo(TRIANGLE);
        }
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("id,a,b\n1,7,8\n", ":1: no columns are named", "--x A --y b", "7 8"),
                arguments("x,y,lon,lat\n1,2,7,8\n", "may be column \"x\"", "--x lon --y lat", "7 8"),
                arguments("a_lon,a_lat,b_lon,b_lat\n1,2,7,8\n", "may be column", "--x b_lon --y b_lat", "7 8"),
                arguments("Lat_DD,other\n8,7\n", "--x and --y", "--x 2 --y 1", "7 8"),
                arguments("n,x,y\n\"a,7,8\n", "--quote none", "--quote none", "7 8"),
                arguments("x,y\n7,8\n7,8,a\n", "3 fields instead of 2", "--ragged", "7 8"),
                arguments("a;b\nPOINT (1 2);POINT (7 8)\n", "--geometry", "--geometry b", "7 8"),
                arguments("x,x,y\n1,7,8\n", "--x and --y", "--x 2 --y 3", "7 8"),
                arguments("lat,east\n8,7\n", "--x and --y", "--x east --y lat", "7 8"),
                arguments("a,7,8\n", "--x and --y", "--x 2 --y 3", "7 8"),
                arguments("x\ty\n1,234\t5\n", "--decimal", "--decimal point", "1234 5"),
                arguments("x\ty\n1,234\t5\n", "--decimal", "--decimal comma", "1.234 5"),
                arguments("512,345 678,901\n", "--decimal", "--decimal comma", "512.345 678.901"),
                arguments("x;y\n1,5;1.234\n", "--decimal", "--decimal comma", "1.5 1234"),
                arguments("id,x,y\n#1,7,8\n", "--comment none", "--comment none", "7 8"),
                arguments("id,x,y\n#1,1,2\nb,7,8\n", "--comment '#'", "--comment #", "7 8"),
                arguments("Survey 2024\r\n7 8\r\n", "--skip-lines", "--skip-lines 1", "7 8"),
                arguments("7:8\n", "no columns are named", "--delimiter :", "7 8"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void doubtIsRefusedUntilAFlagSettlesIt(String table, String message, String flags, String point) {
        Run.fed(table).assertRefused(message);
        assertThat(Run.fed(table, (Object[]) flags.split(" ")).lines()).containsExactly(point);
    }

    static Stream<Arguments> assumptions() {
        return Stream.of(
                arguments("u,v\n7,8\n", "x is column \"u\"", "7 8"),
                arguments("# lat lon\n8 7\n", "taken as the header", "7 8"),
                arguments("My own survey\n7 8\n", "taken as a title", "7 8"),
                arguments("x;y\n7,125;8\n", "taken to mark decimals", "7.125 8"));
    }

    @ParameterizedTest
    @MethodSource("assumptions")
    void assumptionIsSaid(String table, String note, String point) {
        Run run = Run.fed(table);
        assertThat(run.lines()).containsExactly(point);
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "location-lat,location-long",
                "Lat_DD,Lon_DD",
                "pickupLatitude,pickupLongitude",
                "GPSLatitude,GPSLongitude",
                "gpslat,gpslon",
                "Site Lat (N),Site Long (E)",
                "LAT_WGS84,LONG_WGS84",
                "Lat,Lon_DD",
                "Latitud,Longitud",
                "Breitengrad,Längengrad",
                "纬度,经度",
                "POINT_Y,POINT_X",
                "ycoord,xcoord",
                "UTM_North,UTM_East",
                "N,E",
                "X (latitude),Y (longitude)",
                "x_lat,y_lon",
                "y,x,x_error,y_error",
                "lat,lon,end_lat,end_lon",
                "pos_y,pos_x,vel_x,vel_y"
            })
    void coordinatesAreKnownByTheirWords(String header) {
        String row = "8,7" + ",0".repeat(header.split(",").length - 2);
        assertThat(Run.fed(header + "\n" + row + "\n").lines()).containsExactly("7 8");
    }

    @Test
    void thousandsSeparatorsAreReadWhereTheyAreCertain() {
        assertThat(Run.fed("x;y\n1.234,5;6 000 000,25\n").lines()).containsExactly("1234.5 6000000.25");
        assertThat(Run.fed("x,y\n\"1,234.5\",6'000.25\n").lines()).containsExactly("1234.5 6000.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "NaN", "-Infinity", "1e999", "3f", "1.2.3", "12 m", "--1", "."})
    void badValueIsNamedWithItsLineAndColumn(String value) {
        String table = "note,lon,lat\n\"two\nlines\",0,0\n\nb,1," + value + "\nc,1,1\n";
        Run.fed(table).assertRefused("(standard input):5: column \"lat\" holds \"" + value + "\"", "--skip-invalid");
        Run skipping = Run.fed(table, "--skip-invalid", "--to", "indices");
        assertThat(skipping.lines()).containsExactly("0", "2");
        assertThat(skipping.err()).contains("Skipped 1 invalid of 3 rows");
    }

    static Stream<Arguments> damagedTables() {
        return Stream.of(
                arguments("nan nan\n1 2\n", ":1: column 1"),
                arguments("1\t2\t3\n\t5\t6\n", ":2: column 1 is empty"),
                arguments("x,y\n1,2\n#N/A,3\n", ":3: column \"x\" holds \"#N/A\""),
                arguments("x,y\n1,5,2,5\n", "4 fields instead of 2"),
                arguments("id x y z\na 1 2 3\n4 5 6\n", "3 fields instead of 4"),
                arguments("x,y\n1,2\n3", ":3: the row that starts with \"3\" has 1 field"),
                arguments("x,y,n\n1,2,a\n3,4,\"b\n5,6,c\n", ":3: a quote is not closed"),
                arguments("n,x,y\na,1,2\nb,3,4\nTotal,4,6\n", ":4: the row holds the totals"),
                arguments("lon,lat\n1,2\nlat,lon\n4,3\n", ":3: another table starts here"),
                arguments("x,y\n1,\033[2J\n", "\"\\x1b[2J\""),
                arguments("```\n1 2\n```\n", "code fence"),
                arguments("PK\3\4", "zip archive"),
                arguments("3 rbox 1\n1\n1 2 3\n", "D2"),
                arguments("2 rbox 9 D2\n999999999999\n1 2\n", "claims 999999999999 points, but the file holds 1"),
                arguments("pbbs_sequencePoint2d\n1 2 3 4\n", ":2: the row"));
    }

    @ParameterizedTest
    @MethodSource("damagedTables")
    void damageIsNamed(String table, String message) {
        Run.fed(table).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,z,x,y\n|1,2,,\n|3,4,7,8\n", "x\ty\tz\n|\t1\t2\n|7\t8\t9\n"})
    void headerHoldsThoughTheFirstRowsLackTheirCoordinates(String parts) {
        String[] part = parts.split("\\|", -1);
        assertThat(Run.fed(part[0] + part[1].repeat(300) + part[2], "--skip-invalid")
                        .lines())
                .containsExactly("7 8");
    }

    @Test
    void numberWithTheOtherMarkIsNotSkippedAsInvalid() {
        Run.fed("x;y\n" + "1;2\n".repeat(500) + "9,5;2\n", "--skip-invalid").assertRefused(":502:", "--decimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAndIndicesSurviveBuffersBatchesAndALateQuote(String end) {
        for (int shift = 0; shift < 5; shift++) {
            String rows = ("1,1" + end).repeat(70_000);
            String table = "x,y" + " ".repeat(shift) + end + rows + "?,0" + end + "0,0" + end + "\"9\",0" + end + rows
                    + "0,9" + end + "!,0";
            Run run = Run.fed(table, "--skip-invalid", "--to", "indices");
            assertThat(run.lines()).containsExactly("70001", "140003", "70002");
            assertThat(run.err()).contains("Skipped 2 invalid of 140,005 rows", ":70002:");
            Run.fed(table.replace('?', '1')).assertRefused(":140006:");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n", "# remark\n", "a;?;1\n", "\"a\";1;1\n", "a;1;1;1\n", "Total;375000;250000\n"})
    void threadsChangeNeitherIndicesNorLineNumbers(String oddLine) {
        String rows = "a;1,5;1\r\n".repeat(250_000);
        String table = "n;x;y\n" + rows + oddLine + "a;0;0\n" + rows + "a;9;0\n" + rows + "a;0;9\na;!;0";
        int valid = oddLine.contains(";") ? 250_001 : 250_000;
        Run run = Run.fed(table, "--skip-invalid", "--to", "indices", "--threads", 3);
        assertThat(run.lines()).containsExactly("" + valid, "" + (valid + 500_002), "" + (valid + 250_001));
        assertThat(run).isEqualTo(Run.fed(table, "--skip-invalid", "--to", "indices", "--threads", 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5x", "1e", "1e999", "-", "", "1.2.3", "1 2", "NaN"})
    void badValueLateInALongTableIsNamed(String value) {
        String rows = "a,0.12345678901234567,-2.5e-3\n".repeat(100_000);
        String table = "n,x,y\n" + rows + "\n" + rows + "a,1," + value + "\n" + rows;
        for (int threads : new int[] {1, 3}) {
            Run.fed(table, "--threads", threads).assertRefused("(standard input):200003: column \"y\"", value);
        }
    }

    /** The first rows of a table are split into fields, and later ones are read in one pass where they allow it. */
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", " "})
    void lateRowsAreReadLikeEarlyOnes(String separator) {
        String header = "n_x_y\n".replace("_", separator);
        String rows = "a_0.5_0.5\n".replace("_", separator).repeat(300);
        String odd = "a_ 2 _-3. | a_2_3|a_2_3_|a_2_3_4|a_2|_2_3|a__3|a_+2_1D1|a_2\t_\t3|a b_2_3|a_2_3\r|a_2_3\ra_4_1"
                + "|a\r_2_3|a_2-3|a_2_3e|a_\"2\"_3|\"a_2_3\"|#a_2_3| #a_2_3|a_2_3\f|\f_2_3|a_2,5_3|__|a_-0_.1E+1";
        for (String line : odd.replace("_", separator).split("\\|", -1)) {
            Object[] flags = {"--skip-invalid", "--delimiter", separator, "--decimal", "point", "--comment", "#"};
            flags[2] = separator.equals("\t") ? "tab" : separator.equals(" ") ? "space" : separator;
            assertThat(Run.fed(header + rows + line + "\n", flags).lines())
                    .as(line)
                    .isEqualTo(Run.fed(header + rows.substring(0, 500) + line + "\n", flags)
                            .lines());
        }
    }

    @Test
    void gzipPartsThatArriveOneByOneAreAllRead() throws IOException {
        byte[] first = Samples.gzip("0 0\n".getBytes(UTF_8));
        byte[] second = Samples.gzip("1 1\n".getBytes(UTF_8));
        var pipe = new SequenceInputStream(new ByteArrayInputStream(first), new ByteArrayInputStream(second));
        assertThat(Run.on(pipe, false).lines()).containsExactly("0 0", "1 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "x,y\n", "# nothing\n", "pbbs_sequencePoint2d\n", "2\n0\n"})
    void noPointsGiveNoVerticesAndANote(String table) {
        Run run = Run.fed(table);
        assertThat(run.lines()).isEmpty();
        assertThat(run.err()).contains("no points");
    }

    @Test
    void onlyLongitudesAroundTheAntimeridianGetAWarning() {
        assertThat(Run.fed("lon,lat\n178,-17\n-179,-16\n").err()).contains("antimeridian");
        assertThat(Run.fed("lon,lat\n-120,40\n0,50\n100,-10\n").err()).isEmpty();
        assertThat(Run.fed("x,y\n178,-17\n-179,-16\n").err()).isEmpty();
    }
}
