package io.github.vqhull.cli;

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
                "{'type':'Topology'}|:1:9: \"Topology\" is no GeoJSON type",
                "{'x':1,'y':2}|has no \"type\"",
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

    @Test
    void geoJsonAroundTheAntimeridianGetsAWarning() {
        assertThat(Run.fed("{\"type\":\"MultiPoint\",\"coordinates\":[[179,0],[-179,1]]}")
                        .err())
                .contains("antimeridian");
    }
}
