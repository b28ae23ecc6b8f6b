package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.vqhull.Points;
import io.github.vqhull.SphericalHull;
import io.github.vqhull.VqHull;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** The command with {@code --sphere}. The hull itself is held to an oracle in the library's tests. */
class SphereTest {
    private static final String PACIFIC = "lon,lat\n170,-10\n-170,-10\n180,0\n-170,10\n170,10\n";
    private static final String WORLD = "0,0\n120,0\n-120,0\n0,60\n0,-60\n";

    @Test
    void listsGiveOnlyTheTrueVertices() {
        Run run = Run.fed(PACIFIC, "--sphere");
        assertThat(run.lines()).containsExactly("-170 -10", "170 -10", "170 10", "-170 10");
        assertThat(run.err()).isEmpty();
        assertThat(Run.fed(PACIFIC, "--sphere", "--to", "indices").lines()).containsExactly("1", "0", "4", "3");
    }

    /** The ellipsoid's area is 510,065,621,724,088 m², its equator 40,075,017 m, and a meridian 10,001,966 m to a pole. */
    @Test
    void anOctantIsMeasuredOnWgs84() {
        String json = Run.fed("0 0\n90 0\n0 90\n", "--sphere", "--to", "json").out();
        assertThat(member(json, "area")).isCloseTo(510_065_621_724_088.0 / 8, withinPercentage(1e-10));
        assertThat(member(json, "perimeter")).isCloseTo(40_075_017 / 4.0 + 2 * 10_001_966, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            170 -10~-170 -10~-170 10~170 10 | MultiPolygon
            0 70~120 70~240 70              | Polygon
            170 5~190 5                     | MultiLineString
            10 80~190 80                    | MultiLineString
            10 10~10 20                     | LineString
            350 10                          | Point
            """)
    void mapsGetPartsThatAreCutAtTheAntimeridian(String points, String type, @TempDir Path folder) throws Exception {
        String input = points.replace('~', '\n');
        assertThat(drawn(input).getGeometryType()).isEqualTo(type);
        assertThat(Run.fed(input, "--sphere", "--to", "geojson").out()).contains("{\"type\":\"" + type + "\"");
        Path file = folder.resolve("hull.parquet");
        Run.fed(input, "--sphere", "-o", file).lines();
        String stored =
                DuckDb.rows("SELECT ST_AsText(geometry) FROM '" + file + "'").getFirst();
        assertThat(new WKTReader().read(stored).toText()).isEqualTo(drawn(input).toText());
    }

    @Test
    void aMapShowsWhatTheHullContains() throws ParseException {
        Random random = new Random(18);
        int polygons = 0;
        for (int round = 0; round < 150; round++) {
            boolean coarse = round % 2 == 0; // puts vertices on the antimeridian and the poles
            double[] xy = new double[2 * random.nextInt(3, 7)];
            double longitude = 30 * random.nextInt(-6, 12);
            double latitude = 30 * random.nextInt(-3, 4);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < xy.length; i += 2) {
                xy[i] = longitude + (coarse ? 30 * random.nextInt(-3, 4) : random.nextDouble(-130, 130));
                xy[i + 1] = Math.clamp(
                        latitude + (coarse ? 30 * random.nextInt(-1, 2) : random.nextDouble(-40, 40)), -90, 90);
                text.append(xy[i]).append(' ').append(xy[i + 1]).append('\n');
            }
            SphericalHull hull = VqHull.builder().build().sphericalHull(Points.interleaved(xy));
            if (hull.size() > 2) {
                assertShows(drawn(text.toString()), hull, random, text.toString());
                polygons++;
            }
        }
        assertThat(polygons).isGreaterThan(100);
    }

    @Test
    void pointsInNoHemisphereFailOneHullButNotOtherGroups() {
        Run.fed(WORLD, "--sphere").assertRefused("no open hemisphere");
        String groups = "lon,lat,g\n" + WORLD.replace("\n", ",all\n") + "5,6,one\n";
        Run run = Run.fed(groups, "--sphere", "--group-by", "g", "--to", "wkt");
        assertThat(run.lines()).containsExactly("\"all\"\tGEOMETRYCOLLECTION EMPTY", "\"one\"\tPOINT (5 6)");
        assertThat(run.err()).contains("\"all\"", "no open hemisphere");
    }

    /** The bad row is first, or so late that several threads are reading. */
    @ParameterizedTest
    @ValueSource(ints = {0, 400_000})
    void aLatitudeBeyondThePoleIsRefusedEvenWhenSkipping(int before) {
        String rows = "10.5 20.5\n".repeat(before) + "40 -120\n" + "10.5 20.5\n".repeat(before);
        Run.fed(rows, "--sphere", "--skip-invalid", "--threads", 2).assertRefused("index " + before, "swapped");
    }

    @Test
    void groupsAndFeaturesGetTheLibrarysHulls() {
        Random random = new Random(5);
        StringBuilder table = new StringBuilder("lon,lat,g\n");
        StringBuilder features = new StringBuilder();
        List<String> expected = new ArrayList<>();
        int first = 0;
        for (int size : new int[] {1, 70_000, 3, 200}) {
            double[] xy = random.doubles(2L * size, 0, 60).toArray();
            int group = (int) features.chars().filter(c -> c == '\n').count();
            features.append("MULTIPOINT (");
            for (int i = 0; i < xy.length; i += 2) {
                xy[i] += 150;
                table.append(xy[i] + "," + xy[i + 1] + "," + group + "\n");
                features.append((i == 0 ? "" : ", ") + xy[i] + " " + xy[i + 1]);
            }
            features.append(")\n");
            for (long index : VqHull.builder()
                    .build()
                    .sphericalHull(Points.interleaved(xy))
                    .indices()) {
                expected.add("\"" + group + "\"\t" + (first + index));
            }
            first += size;
        }
        assertThat(Run.fed(table.toString(), "--sphere", "--group-by", "g", "--to", "indices")
                        .lines())
                .isEqualTo(expected);
        assertThat(Run.fed(features.toString(), "--sphere", "--each", "feature", "--to", "indices")
                        .lines())
                .isEqualTo(expected);
    }

    @Test
    void thePictureHasAGraticule() {
        assertThat(Run.fed(PACIFIC, "--sphere", "--to", "svg").out()).contains("graticule", ">180°<", "°N<", "°W<");
    }

    @Test
    void thePlanarWarningsSuggestTheSphere() {
        assertThat(Run.fed(PACIFIC).err()).contains("antimeridian", "--sphere");
        assertThat(Run.fed("lon,lat\n0,80\n120,81\n240,82\n").err()).contains("a pole", "--sphere");
    }

    @Test
    void theAirportsJustFitInAHemisphere() throws IOException, ParseException {
        Path airports = Samples.shared("data").resolve("airports.csv");
        Geometry map =
                new WKTReader().read(Run.of(airports, "--sphere", "--to", "wkt").out());
        assertThat(map.getEnvelopeInternal().getMaxY())
                .as("the hull holds the pole")
                .isEqualTo(90);
        Geometry near = map.buffer(0.002);
        for (String point :
                DuckDb.rows("SELECT 'POINT (' || longitude || ' ' || latitude || ')' FROM '" + airports + "'")) {
            assertThat(near.contains(new WKTReader().read(point))).as(point).isTrue();
        }
    }

    private static void assertShows(Geometry map, SphericalHull hull, Random random, String input) {
        assertThat(map.isValid()).as(input).isTrue();
        assertThat(Arrays.stream(map.getCoordinates())).allMatch(at -> Math.abs(at.x) <= 180 && Math.abs(at.y) <= 90);
        for (int part = 0; part < map.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) map.getGeometryN(part);
            assertThat(Orientation.isCCW(polygon.getCoordinates())).as(input).isTrue();
        }
        for (int probe = 0; probe < 60; probe++) {
            Coordinate at = new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
            Geometry point = map.getFactory().createPoint(at);
            if (map.contains(point) != hull.contains(at.x, at.y)) {
                assertThat(map.getBoundary().distance(point)).as(input).isLessThan(0.001);
            }
        }
    }

    private static Geometry drawn(String input) throws ParseException {
        return new WKTReader()
                .read(Run.fed(input, "--sphere", "--to", "wkt").lines().getFirst());
    }

    private static double member(String json, String name) {
        return Double.parseDouble(json.replaceFirst("(?s).*\"" + name + "\": ([^,]+),.*", "$1"));
    }
}
