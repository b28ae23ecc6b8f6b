package io.github.vqhull.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Compares with JTS on public bug reports and real files. Each {@code .hull} file holds the exact answer. */
class SharedFilesTest {
    @TestFactory
    Stream<DynamicTest> agreesWithJtsUnlessJtsIsWrong() throws IOException {
        Path shared = Path.of(System.getProperty("vqhull.shared", "../../../shared"));
        boolean present = Files.isDirectory(shared.resolve("cases"));
        assumeTrue(present || Boolean.parseBoolean(System.getenv("CI")), "No shared test data in " + shared);
        List<Path> inputs = new ArrayList<>();
        for (String folder : List.of("cases", "data")) {
            try (var files = Files.newDirectoryStream(shared.resolve(folder), "*.{txt,wkt}")) {
                files.forEach(inputs::add);
            }
        }
        inputs.removeIf(input -> !Files.exists(answerFile(input)));
        assertThat(inputs).isNotEmpty();
        return inputs.stream()
                .sorted()
                .map(input -> dynamicTest(input.getFileName().toString(), () -> check(input)));
    }

    private static void check(Path input) throws IOException, ParseException {
        Geometry geometry = input.toString().endsWith(".wkt")
                ? new WKTReader().read(Files.readString(input))
                : new GeometryFactory()
                        .createMultiPointFromCoords(read(input, 0).toArray(Coordinate[]::new));
        List<Coordinate> exact = read(answerFile(input), 1);
        Geometry theirs = geometry.copy().convexHull();

        for (var calls : JtsHullTest.everyEngine().toList()) {
            Geometry ours = calls.one().apply(geometry);

            assertThat(fromLeastX(ours)).isEqualTo(exact);
            if (fromLeastX(theirs).equals(exact)) {
                // JTS leaves the order of a line's two ends to a hash set.
                assertThatObject(ours).isIn(theirs, exact.size() == 2 ? theirs.reverse() : theirs);
            } else {
                System.out.println("JTS is not exact on " + input.getFileName());
            }
        }
    }

    private static List<Coordinate> fromLeastX(Geometry hull) {
        List<Coordinate> ring = new ArrayList<>(List.of(hull.getCoordinates()));
        if (hull.getDimension() == 2) {
            ring.remove(ring.size() - 1);
        }
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
        return ring;
    }

    private static Path answerFile(Path input) {
        return input.resolveSibling(input.getFileName().toString().replaceFirst("\\.\\w+$", ".hull"));
    }

    private static List<Coordinate> read(Path file, int xColumn) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .map(row -> new Coordinate(Double.parseDouble(row[xColumn]), Double.parseDouble(row[xColumn + 1])))
                .toList();
    }
}
