package io.github.vqhull.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatObject;

import io.github.vqhull.Backend;
import io.github.vqhull.VqHull;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** bin/check runs this on JDK 17 too. */
class JtsHullTest {
    private static final boolean HAS_ENGINES = Runtime.version().feature() >= 25;
    private static final GeometryFactory PLAIN = new GeometryFactory();

    /** The calls without an engine, and on Java 25 those with each backend. */
    record Calls(UnaryOperator<Geometry> one, UnaryOperator<List<Geometry>> many) {}

    static Stream<Calls> everyEngine() {
        Calls plain = new Calls(JtsHull::convexHull, JtsHull::convexHulls);
        if (!HAS_ENGINES) {
            return Stream.of(plain);
        }
        List<Calls> calls = new ArrayList<>(List.of(plain));
        for (Backend backend : Backend.values()) {
            if (backend.isAvailable()) {
                VqHull engine = VqHull.builder().backend(backend).build();
                calls.add(new Calls(one -> JtsHull.convexHull(one, engine), many -> JtsHull.convexHulls(many, engine)));
            }
        }
        return calls.stream();
    }

    @Test
    void reflectionWorksOnEveryJava() {
        assertThat(Runtime.version().feature())
                .isEqualTo(
                        Integer.getInteger("vqhull.test.java", Runtime.version().feature()));
        assertThat(JtsHull.class.getMethods()).extracting(Method::getName).contains("convexHull", "convexHulls");
    }

    static Stream<GeometryFactory> everyFactory() {
        return Stream.of(
                        CoordinateArraySequenceFactory.instance(),
                        PackedCoordinateSequenceFactory.DOUBLE_FACTORY,
                        PackedCoordinateSequenceFactory.FLOAT_FACTORY)
                .map(sequences -> new GeometryFactory(new PrecisionModel(), 28992, sequences));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT EMPTY                                         | GEOMETRYCOLLECTION EMPTY
            POLYGON EMPTY                                       | GEOMETRYCOLLECTION EMPTY
            MULTIPOINT EMPTY                                    | GEOMETRYCOLLECTION EMPTY
            GEOMETRYCOLLECTION EMPTY                            | GEOMETRYCOLLECTION EMPTY
            LINESTRING (1 2, 1 2)                               | POINT (1 2)
            LINESTRING (0 2, 2 0, 1 1)                          | LINESTRING (2 0, 0 2)
            MULTIPOINT (EMPTY, (0 1), EMPTY, (2 2), (1 0))      | POLYGON ((1 0, 0 1, 2 2, 1 0))
            POLYGON ((0 0, 2 0, 0 2, 0 0), (1 1, 5 5, 2 1, 1 1)) | POLYGON ((0 0, 0 2, 2 0, 0 0))
            MULTIPOLYGON (((0 0, 2 0, 0 2, 0 0), (1 1, 5 5, 2 1, 1 1))) | POLYGON ((0 0, 0 2, 5 5, 2 0, 0 0))
            POINT ZM (1 2 3 4)                                  | POINT ZM(1 2 3 4)
            LINESTRING M (0 0 7, 1 1 8, 2 2 9)                  | LINESTRING M(0 0 7, 2 2 9)
            LINESTRING Z (0 0 1, 4 0 2, 0 0 3, 0 4 4, 1 1 5)    | POLYGON Z((0 0 1, 0 4 4, 4 0 2, 0 0 1))
            GEOMETRYCOLLECTION (POINT Z (0 0 5), POINT M (1 1 6)) | LINESTRING ZM(0 0 5 NaN, 1 1 NaN 6)
            """)
    void givesTheKindOfGeometryThatJtsGivesWithZAndM(String input, String expected) throws ParseException {
        for (GeometryFactory factory : everyFactory().toList()) {
            WKTReader reader = new WKTReader(factory);
            reader.setIsOldJtsCoordinateSyntaxAllowed(false);
            Geometry geometry = reader.read(input);

            Geometry hull = JtsHull.convexHull(geometry);

            assertThat(new WKTWriter(4).write(hull)).isEqualTo(expected);
            assertThat(hull.equalsExact(geometry.convexHull())).isTrue();
            assertThat(hull.getFactory()).isSameAs(factory);
            assertThat(hull.getSRID()).isEqualTo(28992);
        }
    }

    @ParameterizedTest
    @MethodSource("everyEngine")
    void nestedCollectionsOfMixedSequencesAgreeWithJts(Calls calls) {
        Random random = new Random(5);
        for (int round = 0; round < 60; round++) {
            Geometry geometry = randomGeometry(random, 3);

            Geometry hull = calls.one().apply(geometry);

            assertThat(hull.norm().equalsExact(geometry.copy().convexHull().norm()))
                    .isTrue();
            Coordinate[] all = geometry.getCoordinates();
            for (Coordinate vertex : hull.getCoordinates()) {
                Coordinate first = all[Arrays.asList(all).indexOf(vertex)];
                assertThat(vertex.getZ()).isEqualTo(first.getZ());
                assertThat(vertex.getM()).isEqualTo(first.getM());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everyFactory")
    void twoVerticesComeInTheOrderOfJts(GeometryFactory factory) {
        Random random = new Random(7);
        for (int round = 0; round < 2000; round++) {
            int[] line = random.ints(4, -40, 40).toArray();
            int positions = random.nextInt(2, 4);
            Coordinate[] points = new Coordinate[random.nextInt(2, round % 10 == 0 ? 80 : 6)];
            Arrays.setAll(points, k -> {
                int step = random.nextInt(positions);
                return new Coordinate((line[0] + step * line[1]) / 4.0, (line[2] + step * line[3]) / 4.0);
            });
            Geometry geometry =
                    round % 2 == 0 ? factory.createLineString(points) : factory.createMultiPointFromCoords(points);

            assertThatObject(JtsHull.convexHull(geometry))
                    .as("%s", geometry)
                    .isEqualTo(geometry.copy().convexHull());
        }
    }

    @ParameterizedTest
    @MethodSource("everyFactory")
    void aSequenceOfDimensionTwoGivesTheZThatJtsGives(GeometryFactory factory) {
        Coordinate[] withZ = {new Coordinate(0, 0, 1), new Coordinate(4, 0, 2), new Coordinate(0, 4, 3)};
        Coordinate[] flat = {new CoordinateXY(0, 0), new CoordinateXY(4, 0), new CoordinateXY(0, 4)};
        for (CoordinateSequence sequence : List.of(
                new CoordinateArraySequence(withZ, 2),
                new CoordinateArraySequence(flat, 2),
                new PackedCoordinateSequence.Double(withZ, 2))) {
            Geometry line = factory.createLineString(sequence);
            CoordinateSequence ours =
                    ((Polygon) JtsHull.convexHull(line)).getExteriorRing().getCoordinateSequence();
            CoordinateSequence theirs =
                    ((Polygon) line.convexHull()).getExteriorRing().getCoordinateSequence();

            assertThat(ours.getDimension()).isEqualTo(theirs.getDimension());
            assertThat(ours.toCoordinateArray())
                    .usingElementComparator(new Coordinate.DimensionalComparator(3))
                    .containsExactly(theirs.toCoordinateArray());
        }
    }

    @Test
    void aHiddenZIsKeptBesideOtherKindsOfSequence() {
        Coordinate[] withZ = {new Coordinate(0, 0, 1), new Coordinate(4, 0, 2)};
        Geometry lines = PLAIN.createGeometryCollection(new Geometry[] {
            PLAIN.createLineString(new CoordinateArraySequence(withZ, 2)), PLAIN.createPoint(new CoordinateXY(0, 4))
        });
        assertThat(JtsHull.convexHull(lines).getCoordinates())
                .extracting(Coordinate::getZ)
                .containsExactly(1.0, Double.NaN, 2.0, 1.0);
    }

    /** The list fills the buffer several times, and has large and empty geometries among the small. */
    @ParameterizedTest
    @MethodSource("everyEngine")
    void manyGeometriesGiveWhatEachGivesAlone(Calls calls) {
        Random random = new Random(6);
        List<GeometryFactory> factories = everyFactory().toList();
        List<Geometry> geometries = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            GeometryFactory factory = factories.get(random.nextInt(3));
            geometries.add(
                    i > 2000 && i % 20 == 0
                            ? randomGeometry(random, 1)
                            : factory.createLineString(randomSequence(random, factory, random.nextInt(2, 20))));
        }
        geometries.add(PLAIN.createPoint(new Coordinate(1, 2)).buffer(3));

        List<Geometry> hulls = calls.many().apply(geometries);

        assertThat(hulls).zipSatisfy(geometries, (hull, geometry) -> {
            assertThat(new WKTWriter(4).write(hull))
                    .isEqualTo(new WKTWriter(4).write(calls.one().apply(geometry)));
            assertThat(hull.getFactory()).isSameAs(geometry.getFactory());
        });
        assertThat(JtsHull.convexHulls(List.of())).isEmpty();
    }

    @Test
    void aBadGeometryAmongManyIsNamedByItsPosition() throws ParseException {
        Geometry good = new WKTReader().read("LINESTRING (0 0, 1 1, 2 0)");
        List<Geometry> geometries = new ArrayList<>(Collections.nCopies(5000, good));
        geometries.set(4321, new WKTReader().read("LINESTRING (0 0, 1 1, NaN 3, 2 0)"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> JtsHull.convexHulls(geometries))
                .withMessageContainingAll("position 4321", "index 2 ");
        if (HAS_ENGINES) {
            assertThat(JtsHull.convexHulls(
                            geometries, VqHull.builder().skipNonFinite(true).build()))
                    .containsOnly(good.convexHull());
        }
        geometries.set(17, null);
        assertThatNullPointerException()
                .isThrownBy(() -> JtsHull.convexHulls(geometries))
                .withMessageContaining("position 17");
    }

    @Test
    void everyMeasureOfAPackedSequenceIsKept() {
        GeometryFactory factory = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
        double[] ordinates = {0, 0, 1, 2, 3, 0, 1, 4, 5, 6, 1, 0, 7, 8, 9};

        Polygon hull = (Polygon)
                JtsHull.convexHull(factory.createLineString(new PackedCoordinateSequence.Double(ordinates, 5, 2)));

        assertThat(((PackedCoordinateSequence.Double) hull.getExteriorRing().getCoordinateSequence())
                        .getRawCoordinates())
                .startsWith(ordinates)
                .endsWith(0, 0, 1, 2, 3);
    }

    @ParameterizedTest
    @MethodSource("everyFactory")
    void inputIsUntouchedAndSharesNothingWithTheResult(GeometryFactory factory) {
        Geometry line = factory.createLineString(randomSequence(new Random(1), factory, 1000));
        Geometry before = line.copy();

        for (Coordinate vertex : JtsHull.convexHull(line).getCoordinates()) {
            vertex.setX(1e9);
        }

        assertThat(line.equalsExact(before)).isTrue();
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void packedSequenceIsReadInPlace() {
        AtomicInteger reads = new AtomicInteger();
        double[] xy = new Random(2).doubles(200_000).toArray();
        Geometry line = PLAIN.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0) {
            @Override
            public double getOrdinate(int index, int ordinate) {
                reads.incrementAndGet();
                return super.getOrdinate(index, ordinate);
            }

            @Override
            public Coordinate getCoordinateInternal(int index) {
                reads.incrementAndGet();
                return super.getCoordinateInternal(index);
            }
        });

        Geometry hull = JtsHull.convexHull(line);

        assertThat(reads).hasValueLessThanOrEqualTo(2 * hull.getNumPoints());
        assertThatObject(hull).isEqualTo(line.convexHull());
    }

    @ParameterizedTest
    @MethodSource("everyFactory")
    void nanIsRefusedByItsPositionUnlessSkipped(GeometryFactory factory) {
        Random random = new Random(3);
        CoordinateSequence last = randomSequence(random, factory, 20_000);
        Geometry lines = factory.createGeometryCollection(new Geometry[] {
            factory.createLineString(randomSequence(random, factory, 1000)), factory.createLineString(last)
        });
        last.setOrdinate(12_345, CoordinateSequence.X, 0);
        last.setOrdinate(12_345, CoordinateSequence.Y, 0);
        Geometry expected = lines.copy().convexHull();
        last.setOrdinate(12_345, CoordinateSequence.Y, Double.NaN);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> JtsHull.convexHull(lines))
                .withMessageContaining("13345");
        if (HAS_ENGINES) {
            assertThatObject(JtsHull.convexHull(
                            lines, VqHull.builder().skipNonFinite(true).build()))
                    .isEqualTo(expected);
        }
    }

    private static Geometry randomGeometry(Random random, int depth) {
        GeometryFactory factory = everyFactory().toList().get(random.nextInt(3));
        int[] sizes = {0, 2, 17, 511, 512, 9000};
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> PLAIN.createLineString(randomSequence(random, factory, sizes[random.nextInt(sizes.length)]));
            case 1 -> {
                Point[] points = new Point[random.nextInt(300)];
                boolean gaps = random.nextBoolean();
                Arrays.setAll(
                        points, k -> PLAIN.createPoint(randomSequence(random, factory, gaps ? random.nextInt(2) : 1)));
                yield PLAIN.createMultiPoint(points);
            }
            default -> {
                Geometry[] parts = new Geometry[random.nextInt(5)];
                Arrays.setAll(parts, k -> randomGeometry(random, depth - 1));
                yield PLAIN.createGeometryCollection(parts);
            }
        };
    }

    /** Whole numbers in a disk, so that positions repeat and JTS is exact. */
    private static CoordinateSequence randomSequence(Random random, GeometryFactory factory, int size) {
        CoordinateSequence sequence = factory.getCoordinateSequenceFactory().create(size, 4, 1);
        for (int i = 0; i < size; i++) {
            double radius = 60 * Math.sqrt(random.nextDouble());
            double angle = random.nextDouble(2 * Math.PI);
            sequence.setOrdinate(i, 0, (int) (radius * Math.cos(angle)));
            sequence.setOrdinate(i, 1, (int) (radius * Math.sin(angle)));
            sequence.setOrdinate(i, 2, random.nextInt(1000));
            sequence.setOrdinate(i, 3, random.nextInt(1000));
        }
        return sequence;
    }
}
