package example;

import io.github.vqhull.jts.JtsHull;
import io.github.vqhull.portable.PortableHull;
import java.util.Arrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A program for Java 17. It prints the backend and the hull of a 1000 by 1000 grid, and checks a hull for JTS. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws ParseException {
        Geometry dart = new WKTReader().read("POLYGON ((0 0, 4 0, 1 1, 0 3, 0 0))");
        if (!JtsHull.convexHull(dart).equalsExact(dart.convexHull())) {
            throw new AssertionError("JtsHull gives " + JtsHull.convexHull(dart));
        }
        double[] x = new double[1_000_000];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> i % 1000);
        Arrays.setAll(y, i -> i / 1000);
        System.out.println(PortableHull.report().split(" ")[1] + " " + Arrays.toString(PortableHull.indices(x, y)));
    }
}
