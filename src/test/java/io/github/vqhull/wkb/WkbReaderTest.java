package io.github.vqhull.wkb;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class WkbReaderTest {
    private static final String ONE = "000000000000F03F";
    private static final String TWO = "0000000000000040";

    private final List<Double> ordinates = new ArrayList<>();
    private int srid = -1;
    private final WkbReader reader = new WkbReader((declared, xy, points) -> {
        srid = declared;
        ordinates.clear();
        Arrays.stream(xy, 0, 2 * points).forEach(ordinates::add);
    });

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (1.5 -2)",
                "POINT EMPTY",
                "LINESTRING Z (0 0 7, 1 2 8)",
                "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
                "MULTIPOINT ((1 2), (3 4))",
                "GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))), LINESTRING (4 4, 5 6))"
            })
    void readsWhatJtsWritesAndNoPartOfIt(String wkt) throws Exception {
        Geometry geometry = new WKTReader().read(wkt);
        geometry.setSRID(28992);
        List<Double> expected = new ArrayList<>();
        for (Coordinate point : geometry.getCoordinates()) {
            expected.addAll(List.of(point.x, point.y));
        }
        for (int order : new int[] {ByteOrderValues.BIG_ENDIAN, ByteOrderValues.LITTLE_ENDIAN}) {
            for (int dimensions = 2; dimensions <= 3; dimensions++) {
                byte[] wkb = new WKBWriter(dimensions, order, dimensions == 3).write(geometry);
                reader.read(wkb, 0, wkb.length);
                assertThat(ordinates).isEqualTo(expected);
                assertThat(srid).isEqualTo(dimensions == 3 ? 28992 : 0);
                for (int length = 0; length < wkb.length; length++) {
                    int cut = length;
                    assertThatThrownBy(() -> reader.read(wkb, 0, cut)).isInstanceOf(BadWkbException.class);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01E9030000" + ONE + TWO + ONE,
                "\\x01d1070000" + ONE + TWO + ONE,
                "0x01B90B0000" + ONE + TWO + ONE + ONE,
                "01010000C0" + ONE + TWO + ONE + ONE
            })
    void passesOverZAndM(String hex) throws Exception {
        assertThat(WkbReader.looksLikeHex(hex.getBytes(US_ASCII), 0, hex.length()))
                .isTrue();
        readHex(hex);
        assertThat(ordinates).containsExactly(1.0, 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0101", "012345678901234567890123", "d41d8cd98f00b204e9800998ecf8427e"})
    void otherDigitsDoNotLookLikeGeometry(String text) {
        assertThat(WkbReader.looksLikeHex(text.getBytes(US_ASCII), 0, text.length()))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "0102000000FFFFFFFF" + ONE + TWO + ", claims 4294967295 points",
        "0103000000FFFFFF7F, claims 2147483647 rings",
        "010700000002000000010700000000000000, claims 2 members",
        "0101000000" + ONE + TWO + "00, 1 more bytes",
        "010800000003000000, arc",
        "016300000000000000, type is 99",
        "020100000000000000, byte order is 2",
        "01010, odd number",
        "01zz, no hex digit",
        "0107000020E610000001000000010700002040710000" + "00000000, both SRID 4326 and SRID 28992"
    })
    void namesWhatIsWrongAndGivesNoPoints(String hex, String cause) {
        assertThatThrownBy(() -> readHex(hex)).hasMessageContaining(cause);
        assertThat(srid).isEqualTo(-1);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> readHex("010700000001000000".repeat(100_000))).hasMessageContaining("nested deeper");
    }

    private void readHex(String hex) throws Exception {
        reader.readHex(hex.getBytes(US_ASCII), 0, hex.length());
    }
}
