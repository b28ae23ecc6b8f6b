package io.github.vqhull.bench.groups;

import io.github.vqhull.Points;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTFileReader;
import org.locationtech.jts.io.WKTReader;

/** Groups of points in heap arrays. Group {@code g} is the points from {@code offsets[g]} up to the next offset. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Workload(double[] x, double[] y, long[] offsets) {
    /** Draws groups until there are at least this many points. */
    static Workload draw(Function<Random, Coordinate[]> generator, int points, long seed) {
        Random random = new Random(seed);
        double[] x = new double[points];
        double[] y = new double[points];
        List<Long> offsets = new ArrayList<>(List.of(0L));
        int size = 0;
        while (size < points) {
            Coordinate[] group = generator.apply(random);
            if (size + group.length > points) {
                x = Arrays.copyOf(x, size + group.length);
                y = Arrays.copyOf(y, size + group.length);
            }
            for (Coordinate point : group) {
                x[size] = point.x;
                y[size++] = point.y;
            }
            offsets.add((long) size);
        }
        return new Workload(x, y, offsets.stream().mapToLong(Long::longValue).toArray());
    }

    /** Returns the generator of this name, or else one that picks among the rings and lines of {@code NAME.wkt}. */
    static Function<Random, Coordinate[]> generator(String name, Path data) throws IOException, ParseException {
        Optional<Function<Random, Coordinate[]>> generated = Generators.named(name);
        if (generated.isPresent()) {
            return generated.get();
        }
        Path file = data.resolve(name + ".wkt");
        List<Coordinate[]> rings = new ArrayList<>();
        GeometryComponentFilter collect = part -> {
            if (part instanceof LineString line && !line.isEmpty()) {
                rings.add(line.getCoordinates());
            }
        };
        try (var text = Files.newBufferedReader(file)) {
            for (Object geometry : new WKTFileReader(text, new WKTReader()).read()) {
                ((Geometry) geometry).apply(collect);
            }
        }
        if (rings.isEmpty()) {
            throw new IOException(file + " holds no ring and no line.");
        }
        return random -> rings.get(random.nextInt(rings.size()));
    }

    int groups() {
        return offsets.length - 1;
    }

    Points points() {
        return Points.of(x, y);
    }

    Coordinate[] coordinates(int group) {
        int first = (int) offsets[group];
        Coordinate[] coordinates = new Coordinate[(int) offsets[group + 1] - first];
        Arrays.setAll(coordinates, i -> new Coordinate(x[first + i], y[first + i]));
        return coordinates;
    }
}
