package io.github.vqhull.bench.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;

/** Draws one group at a time, of the kinds that people have by the million. */
final class Generators {
    static final String NAMES = "random-N, mixed, rings, pixels, regions";

    private Generators() {}

    static Optional<Function<Random, Coordinate[]>> named(String name) {
        if (name.matches("random-[1-9]\\d{0,7}")) {
            int size = Integer.parseInt(name.substring("random-".length()));
            return Optional.of(random -> disk(random, size));
        }
        return switch (name) {
            case "mixed" -> Optional.of(Generators::cluster);
            case "rings" ->
                Optional.of(random -> place(random, random.nextInt(3) > 0 ? building(random) : parcel(random)));
            case "pixels" -> Optional.of(Generators::pixels);
            case "regions" -> Optional.of(Generators::region);
            default -> Optional.empty();
        };
    }

    private static Coordinate[] disk(Random random, int size) {
        Coordinate[] points = new Coordinate[size];
        for (int i = 0; i < size; ) {
            double x = random.nextDouble(-1, 1);
            double y = random.nextDouble(-1, 1);
            if (x * x + y * y <= 1) {
                points[i++] = new Coordinate(x, y);
            }
        }
        return points;
    }

    /** A Gaussian cloud of 3 to 2,000 points, whose size is uniform in its logarithm. */
    private static Coordinate[] cluster(Random random) {
        Coordinate[] points = new Coordinate[(int) (3 * StrictMath.pow(2001.0 / 3, random.nextDouble()))];
        double x = random.nextDouble(1000);
        double y = random.nextDouble(1000);
        double shear = random.nextDouble(-1, 1);
        Arrays.setAll(points, _ -> {
            double along = random.nextGaussian();
            return new Coordinate(x + along, y + shear * along + random.nextGaussian());
        });
        return points;
    }

    /** A rectangle, some of whose corners are cut out and some of whose walls have a bay or a recess. */
    private static List<Coordinate> building(Random random) {
        double[] sides = {random.nextDouble(6, 25), random.nextDouble(5, 15)};
        double ornament = random.nextDouble() * random.nextDouble();
        List<Coordinate> outline = new ArrayList<>();
        for (int wall = 0; wall < 4; wall++) {
            // The wall is drawn from left to right below the centre, and then turned into its place.
            double half = sides[wall % 2] / 2;
            double out = sides[1 - wall % 2] / 2;
            double[] corner = {-half, -out};
            if (random.nextDouble() < ornament) {
                double along = half * random.nextDouble(0.5, 0.9);
                double in = out * random.nextDouble(0.5, 0.9);
                corner = new double[] {-half, -in, -along, -in, -along, -out};
            }
            addTurned(outline, wall, corner);
            if (random.nextDouble() < ornament) {
                double from = -half * random.nextDouble(0.1, 0.4);
                double to = half * random.nextDouble(0.1, 0.4);
                double depth = out * random.nextDouble(0.6, 1.4);
                addTurned(outline, wall, from, -out, from, -depth, to, -depth, to, -out);
            }
        }
        return outline;
    }

    private static void addTurned(List<Coordinate> outline, int quarters, double... xy) {
        double sign = quarters < 2 ? 1 : -1;
        for (int i = 0; i < xy.length; i += 2) {
            double x = sign * xy[i];
            double y = sign * xy[i + 1];
            outline.add(quarters % 2 == 0 ? new Coordinate(x, y) : new Coordinate(-y, x));
        }
    }

    /** A skewed quadrangle. Its neighbours' corners lie on its sides, and now and then a side is bent. */
    private static List<Coordinate> parcel(Random random) {
        double length = random.nextDouble(20, 120);
        double width = random.nextDouble(10, 50);
        Coordinate[] corners = new Coordinate[4];
        Arrays.setAll(
                corners,
                i -> new Coordinate(
                        length * (((i + 1) & 2) / 2.0 + random.nextDouble(0.2)),
                        width * ((i & 2) / 2.0 + random.nextDouble(0.2))));
        List<Coordinate> outline = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            Coordinate a = corners[side];
            Coordinate b = corners[(side + 1) % 4];
            double bend = random.nextInt(4) == 0 ? 0.1 : 0;
            outline.add(a);
            for (double t : random.doubles((int) (-2 * StrictMath.log(1 - random.nextDouble())))
                    .sorted()
                    .toArray()) {
                double off = bend * random.nextDouble(-1, 1);
                outline.add(new Coordinate(
                        a.x + t * (b.x - a.x) - off * (b.y - a.y), a.y + t * (b.y - a.y) + off * (b.x - a.x)));
            }
        }
        return outline;
    }

    /** Turns an outline, moves it into a UTM zone, rounds it to the centimetre, and closes it at any of its points. */
    private static Coordinate[] place(Random random, List<Coordinate> outline) {
        double angle = random.nextInt(10) == 0 ? 0 : random.nextDouble(2 * Math.PI);
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double east = random.nextDouble(300_000, 700_000);
        double north = random.nextDouble(5_000_000, 6_000_000);
        if (random.nextBoolean()) {
            Collections.reverse(outline);
        }
        Collections.rotate(outline, random.nextInt(outline.size()));
        outline.add(outline.getFirst());
        return outline.stream()
                .map(p -> new Coordinate(
                        Math.rint(100 * (east + cos * p.x - sin * p.y)) / 100,
                        Math.rint(100 * (north + sin * p.x + cos * p.y)) / 100))
                .toArray(Coordinate[]::new);
    }

    /** From 8 to 64 hits, in no order, on a patch of 3 to 12 pixels a side. */
    private static Coordinate[] pixels(Random random) {
        int left = random.nextInt(4000);
        int top = random.nextInt(3000);
        int width = random.nextInt(3, 13);
        int height = random.nextInt(3, 13);
        Coordinate[] points = new Coordinate[random.nextInt(8, 65)];
        Arrays.setAll(points, _ -> new Coordinate(left + random.nextInt(width), top + random.nextInt(height)));
        return points;
    }

    /** The pixels of a slanted ellipse with a ragged rim, row by row, as a segmentation gives them. */
    private static Coordinate[] region(Random random) {
        int left = random.nextInt(20, 4000);
        int top = random.nextInt(20, 3000);
        double across = random.nextDouble(1, 9);
        double down = random.nextDouble(1, 9);
        double shear = random.nextDouble(-1, 1);
        List<Coordinate> points = new ArrayList<>();
        for (int row = (int) -down; row <= down; row++) {
            double half = across * Math.sqrt(1 - row * row / (down * down));
            int from = (int) Math.round(shear * row - half * random.nextDouble(0.8, 1.2));
            int to = (int) Math.round(shear * row + half * random.nextDouble(0.8, 1.2));
            for (int column = from; column <= to; column++) {
                points.add(new Coordinate(left + column, top + row));
            }
        }
        return points.toArray(Coordinate[]::new);
    }
}
