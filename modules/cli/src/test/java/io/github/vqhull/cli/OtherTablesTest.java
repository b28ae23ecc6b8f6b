package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON records, columns of geometries and point clouds. Apostrophes stand for quotes, and "~" for a line end. */
class OtherTablesTest {
    private static final String PLY = "ply~format ascii 1.0~element vertex 3~property float x~property float y~";
    private static final String FACE = "element face 1~property list uchar int vertex_indices~";

    private static Run run(String text, Object... flags) {
        return Run.fed(text.replace('\'', '"').replace('~', '\n'), flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'lat':0,'lon':0},{'lon':4,'lat':0,'late':[1]},null,{'lat':'3','lon':'1'}]",
                "{'type':'shop','x':0,'y':0}~{'type':'Point','x':4,'y':0}~{'x':1,'y':3}~",
                "[{'at':{'lat':0,'lng':0}},{'at':{'lat':0,'lng':4}},{'at':{'lat':3,'lng':1}}]",
                "[{'type':'Point','x':0,'y':0},{'x':4,'y':0},{'x':1,'y':3}]",
                "[{'id':1,'wkt':null},{'id':2,'wkt':'LINESTRING (0 0, 4 0, 1 3)'}]",
                "[['lat','lon'],[0,0],[0,4],[3,1]]",
                "WKT,name~'POINT (0 0)',a~,b~'LINESTRING (4 0, 1 3)',c~POINT EMPTY,d~",
                "'POINT (0 0)',a~'LINESTRING (4 0, 1 3)',b~",
                "wkt~POINT (0 0)~LINESTRING (4 0, 1 3)~",
                "id,area,shape~1,0,SRID=28992;POINT(0 0)~2,9,'SRID=28992;MULTIPOINT(4 0,1 3)'~",
                "1\t\\N~2\t010100000000000000000000000000000000000000~3\tLINESTRING (4 0, 1 3)~",
                "\\x010100000000000000000000000000000000000000~0x000000000140100000000000000000000000000000~"
                        + "0101000000000000000000f03f0000000000000840~",
                PLY + FACE + "end_header~0 0~4 0~1 3~3 0 1 2~",
                "ply~format ascii 1.0~comment it's 9 9~element camera 1~property float f~element vertex 3~"
                        + "property uchar red~property float y~property float x~property list uchar int n~end_header~"
                        + "35~9 0 0 0~9 0 4 1 7~9 3 1 2 7 7~",
                "# .PCD v0.7~VERSION .7~FIELDS n y x~COUNT 2 1 1~POINTS 3~DATA ascii~9 9 0 0~9 9 0 4~9 9 3 1~",
                "3~0 0 0 -9 1 1 1~4 0 0 -9 1 1 1~1 3 0 -9 1 1 1~",
                "2~0 0 0~4 0 0~1~1 3 0~"
            })
    void pointsAreReadInOrderAndInSilence(String text) {
        assertThat(run(text, "--to", "csv")).isEqualTo(new Run(0, "index,x,y\n0,0,0\n2,1,3\n1,4,0\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[{'x':1,'y':2},{'x':3}]|:1:16: column \"y\" is empty",
                "[{'x':1,'y':2},{'x':3,|cut short",
                "[{'x':1,'y':2},7]|expected a record",
                "[{'a':1,'b':2,'c':3}]|no columns are named",
                "{'x':[1,2],'y':[3,4]}|one JSON object with lists",
                "{'lat':1,'lon':2,'stops':[{'lat':3,'lon':4}]}|one JSON object with lists",
                "id,w~1,POINT (1 2)~2,POINT (1~|:3: in column \"w\", expected a number",
                "id,w~1,POINT (1~2,POINT (1 2)~|:2: in column \"w\"",
                "id,w~1,POINT (1 2)~2,0101000000~|:3: in column \"w\"",
                PLY + FACE + "end_header~0 0~4 0~1 3~1 1~3 0 1 2~|its counts are wrong",
                PLY + "end_header~0 0~4 0~|claims 3 points, but the file holds 2",
                "ply~format binary_little_endian 1.0~end_header~|binary PLY",
                "FIELDS x y~POINTS 2~DATA binary~|binary PCD",
                "FIELDS x y~POINTS 2~DATA ascii~1 2~|claims 2 points, but the file holds 1",
                "3 2~1 2 3~4 5 6~|the dimension is \"3\""
            })
    void damageIsNamed(String text, String message) {
        run(text).assertRefused(message);
    }

    @Test
    void textThatEndsInsideACharacterIsRefused() {
        Run.fed(new byte[] {'x', 0, 'O', 0, '<', 'w'}, "--from", "json").assertRefused("(standard input)");
        Run.fed(new byte[] {'[', 0, ']', 0, ' '}, "--from", "json").assertRefused("cut short");
    }

    @Test
    void unmeasuredPointsOfACloudKeepTheirIndices() {
        Run run = run("FIELDS x y~POINTS 3~DATA ascii~0 0~nan nan~1 1~", "--to", "indices");
        assertThat(run.lines()).containsExactly("0", "2");
        assertThat(run.err()).contains("left out 1 of 3 points");
    }

    @Test
    void facesOfALargeMeshAreNoPointsThoughTheyHaveTheirWidth() {
        String mesh =
                "ply~format ascii 1.0~element vertex 200000~property float x~property float y~element edge 200000~"
                        + "end_header~" + "1 1~".repeat(200_000) + "5 7~".repeat(200_000);
        assertThat(run(mesh)).isEqualTo(new Run(0, "1 1\n", ""));
    }

    @Test
    void skippedGeometryLeavesNoneOfItsPoints() {
        assertThat(run("w~POINT (1 2)~LINESTRING (9 9, 8 8, 7)~POINT (1 2)", "--skip-invalid")
                        .lines())
                .containsExactly("1 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g,w~a,POINT (1 2)~b,POINT (3 4)", "{'g':'a','x':1,'y':2}{'g':'b','x':3,'y':4}"})
    void rowsAreGrouped(String text) {
        assertThat(run(text, "--group-by", "g").lines()).containsExactly("\"a\"\t1 2", "\"b\"\t3 4");
    }

    @Test
    void geometryColumnIsChosenOverCoordinates() {
        assertThat(run("x,y,w~1,2,POINT (3 4)", "--geometry", "w")).isEqualTo(new Run(0, "3 4\n", ""));
        assertThat(run("x,w~" + "1,~".repeat(200) + "1,POINT (3 4)", "--geometry", "w")
                        .lines())
                .containsExactly("3 4");
        run("x,y,w~1,2,POINT (3 4)", "--geometry", "v").assertRefused("no column \"v\"");
    }
}
