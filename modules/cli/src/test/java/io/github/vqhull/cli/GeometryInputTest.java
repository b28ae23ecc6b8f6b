package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON is written with apostrophes here, for quotes. */
class GeometryInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (0 0)\npoint z (4 0 9); POINTM(1 3 NaN)\nNULL\nPOINT EMPTY",
                "SRID=4326;LINESTRING ZM (0 0 1 2, 4 0 1 2, 1 3 1 2)",
                "POLYGON ((0 0, 4 0, 1 3, 0 0), (1 1, 2 1, 1 2, 1 1))",
                "MULTIPOINT (0 0, (4 0), EMPTY, 1 3)",
                "LINESTRING (0 0, 4 0 7, 1 3)",
                "GEOMETRYCOLLECTION (POINT (0 0), LINESTRING (4 0 1 2, 1 3 1 NaN))",
                "[[0,0,1,1,1,1],[4,0,1,1,1,1],[1,3,1,1,1,1],[1,1,1,1,1,1]]",
                "# a remark\n'MULTILINESTRING (EMPTY, (0 0, 4 0), (1 3, 1 1))'",
                "MULTIPOLYGON (EMPTY, ((0 0, 4 0, 1 3, 0 0)))",
                "TIN Z (((0 0 1, 4 0 1, 1 3 1, 0 0 1)))",
                "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 4 0), (1 3, 0 0))))",
                "GEOMETRYCOLLECTION (POINT (0 0), GEOMETRYCOLLECTION (POLYGON EMPTY, LINESTRING (4 0, 1 3)))",
                "{'type':'Polygon','bbox':[-9,-9,9,9],'coordinates':[[[0,0,7],[4,0,7,1],[1,3],[0,0]]]}",
                "{'coordinates':[[[[0,0],[4e0,0.0],['1','3']]],[]],'type':'MultiPolygon'}",
                "// a remark\n[[0,0],[4,0],[1,3]]",
                "\036{'type':'Point','coordinates':[0,0]}\n\036{'type':'LineString','coordinates':[[4,0],[1,3]]}\n",
                "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null},"
                        + "{'type':'Feature','coordinates':[9,9],'properties':{'geometry':{'coordinates':[9,9]}},"
                        + "'geometry':{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[]},"
                        + "{'type':'MultiPoint','coordinates':[[0,0],[4,0]]},{'type':'MultiLineString','coordinates':[[[1,3]]]}]}}]}"
            })
    void everyGeometryGivesItsPositionsInOrder(String text) {
        assertThat(Run.fed(text.replace('\'', '"'), "--to", "csv").lines())
                .containsExactly("index,x,y", "0,0,0", "2,1,3", "1,4,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "POINT (1 2) BOX (1 2)|:1:13: expected a geometry",
                "POINT (1,5 2,5)|:1:9: expected a number",
                "POINT (1 2 3 4 5)|:1:16: expected \")\"",
                "CIRCULARSTRING (0 0, 1 1, 2 0)|the hull of an arc",
                "POINT (1 2 foo bar)|:1:12: expected a number",
                "LINESTRING (0 0 4 0, 1 3)|A comma may be missing",
                "POLYGON ((0 0, 4 0 1 3, 0 0))|A comma may be missing",
                "MULTILINESTRING ((0 0, 4 0), (1 3 1 1))|A comma may be missing",
                "LINESTRING Z (0 0 1, 4 0 1 3)|its geometry allows 3",
                "LINESTRING (0 0 4 0)|A comma is missing",
                "SRID=abc;POINT (1 2)|an SRID",
                "{'type':'Spot','coordinates':[1,2]}|:1:9: \"Spot\" is no GeoJSON type",
                "{'coordinates':[1,2]}|has no \"type\"",
                "[[1,2,3,4,5],[6,7,8,9,0]]|all x and then all y",
                "{'type':'Point'}|has no \"coordinates\"",
                "{'coordinates':[9,9],'type':'Feature'}|has no \"geometry\"",
                "{'type':'Point','coordinates':[1]}|the position has no y",
                "{'type':'LineString','coordinates':[1,2,[3,4]]}|holds an array",
                "{'type':'Point','coordinates':[1,2],}|not valid JSON"
            })
    void damageIsNamed(String text, String message) {
        Run.fed(text.replace('\'', '"')).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"MULTIPOINT (0 0,\r\n  1 1e999, 2 2)", "[[0,0],\n [1,null],[2,2]]", "[[0,0],\n [1,NaN],[2,2]]"})
    void badCoordinateIsPlacedOrSkipped(String text) {
        Run.fed(text).assertRefused("(standard input):2:5:", "not a finite number");
        assertThat(Run.fed(text, "--skip-invalid", "--to", "indices").lines()).containsExactly("0", "2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "wkt|MULTIPOLYGON (((0 0, 4 0, 1 3, 0 0)))",
                "geojson|{'type':'Feature','properties':{'a':[1]},'geometry':{'type':'LineString','coordinates':[[0,0],[1,1]]}}"
            })
    void everyTruncationIsRefused(String format, String text) {
        for (int length = 1; length < text.length(); length++) {
            Run.fed(text.replace('\'', '"').substring(0, length), "--from", format)
                    .assertRefused("(standard input):1:");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MULTIPOINT (1 2 3 4)|a comma is missing", "[[1,2,3],[1,2,6]]|all x and then all y"})
    void doubtIsSaid(String text, String note) {
        Run run = Run.fed(text);
        assertThat(run.lines()).containsExactly("1 2");
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::28992'}}|EPSG:28992",
                "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG:6.6:4326'}}|EPSG:4326",
                "{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}|OGC:CRS84",
                "{'properties':{'name':'epsg:3857'},'type':'name'}|EPSG:3857",
                "{'type':'name','properties':{'name':'http://www.opengis.net/def/crs/EPSG/0/25832'}}|EPSG:25832",
                "{'type':'EPSG','properties':{'code':27700}}|EPSG:27700"
            })
    void geoJsonDeclaresItsSystem(String crs, String code) {
        String text = "{'type':'Point','coordinates':[1,2],'crs':" + crs + "}";
        assertThat(Run.fed(text.replace('\'', '"'), "--to", "json").out()).contains('"' + code + '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SRID=4326;POINT (1 2)\nSRID=3857;POINT (1 2)",
                "id,shape\n1,SRID=4326;POINT (1 2)\n2,0101000020110F0000000000000000F03F0000000000000040\n",
                "{'type':'Point','coordinates':[1,2],'crs':'EPSG:4326'}{'type':'Point','coordinates':[1,2],'crs':'EPSG:3857'}"
            })
    void differentSystemsAreRefused(String text) {
        Run.fed(text.replace('\'', '"')).assertRefused("4326", "3857");
    }

    @Test
    void legacyCodePageMattersOnlyInValuesThatAreUsed() {
        String feature = "{'type':'Feature','properties':{'é':1,'a':'Zürich','b':'x'},"
                + "'geometry':{'type':'Point','coordinates':[1,2]}}";
        for (String text : new String[] {feature, "[{'é':1,'a':'Zürich','b':'x','x':1,'y':2}]"}) {
            byte[] latin = text.replace('\'', '"').getBytes(ISO_8859_1);
            assertThat(Run.fed(latin, "--group-by", "b").lines()).containsExactly("\"x\"\t1 2");
            Run.fed(latin, "--group-by", "a").assertRefused("not UTF-8", "--encoding");
            assertThat(Run.fed(latin, "--group-by", "a", "--encoding", "latin1").out())
                    .contains("Zürich");
        }
    }

    @Test
    void geoJsonAroundTheAntimeridianGetsAWarning() {
        assertThat(Run.fed("{\"type\":\"MultiPoint\",\"coordinates\":[[179,0],[-179,1]]}")
                        .err())
                .contains("antimeridian");
    }
}
