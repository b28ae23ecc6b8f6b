package io.github.vqhull.bench.groups;

import io.github.vqhull.portable.GroupIndices;
import io.github.vqhull.portable.PortableHull;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The half of {@link PortableRace} that runs on Java 17, where no other class of the benchmark loads. */
final class PortableChild {
    private final double[] x;
    private final double[] y;
    private final int[] offsets;
    private final Coordinate[][] groups;

    private PortableChild(double[] x, double[] y, int[] offsets) {
        this.x = x;
        this.y = y;
        this.offsets = offsets;
        groups = new Coordinate[offsets.length - 1][];
        for (int g = 0; g < groups.length; g++) {
            int first = offsets[g];
            groups[g] = new Coordinate[offsets[g + 1] - first];
            Arrays.setAll(groups[g], i -> new Coordinate(x[first + i], y[first + i]));
        }
    }

    /** Takes a file, the rounds and the warm-up in nanoseconds. Prints each run's side, seconds and digest. */
    public static void main(String[] words) throws IOException, ClassNotFoundException {
        PortableChild child;
        try (var in = new ObjectInputStream(Files.newInputStream(Path.of(words[0])))) {
            child = new PortableChild((double[]) in.readObject(), (double[]) in.readObject(), (int[]) in.readObject());
        }
        System.gc();
        List<LongSupplier> sides = List.of(child::oneByOne, child::together, child::jts);
        for (int round = 0; round < Integer.parseInt(words[1]); round++) {
            for (int side = 0; side < sides.size(); side++) {
                long warm = System.nanoTime() + (round == 0 ? Long.parseLong(words[2]) : 0);
                long start;
                long digest;
                do {
                    start = System.nanoTime();
                    digest = sides.get(side).getAsLong();
                } while (System.nanoTime() < warm);
                System.out.println(side + " " + (System.nanoTime() - start) / 1e9 + " " + digest);
            }
        }
    }

    /** What a vertex adds to the digest. */
    static long vertex(int group, double x, double y) {
        return (Double.doubleToRawLongBits(x) + 31 * Double.doubleToRawLongBits(y)) * (2L * group + 1);
    }

    private long oneByOne() {
        long digest = 0;
        for (int g = 0; g < groups.length; g++) {
            for (int i : PortableHull.indices(x, y, offsets[g], offsets[g + 1])) {
                digest += vertex(g, x[i], y[i]);
            }
        }
        return digest;
    }

    private long together() {
        GroupIndices hulls = PortableHull.groups(x, y, offsets);
        int[] ends = hulls.offsets();
        int[] indices = hulls.indices();
        long digest = 0;
        for (int g = 0; g < groups.length; g++) {
            for (int k = ends[g]; k < ends[g + 1]; k++) {
                digest += vertex(g, x[indices[k]], y[indices[k]]);
            }
        }
        return digest;
    }

    private long jts() {
        GeometryFactory factory = new GeometryFactory();
        long digest = 0;
        for (int g = 0; g < groups.length; g++) {
            Geometry hull = new ConvexHull(groups[g], factory).getConvexHull();
            Coordinate[] ring = hull.getCoordinates();
            for (int k = hull instanceof Polygon ? 1 : 0; k < ring.length; k++) {
                digest += vertex(g, ring[k].x, ring[k].y);
            }
        }
        return digest;
    }
}
