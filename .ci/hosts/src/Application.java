package example;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.util.Arrays;

/** Prints the backend that the library chose, and the hull of a grid, which it keeps in a static field. */
public final class Application {
    private static final VqHull ENGINE = VqHull.builder().build();
    private static final HullAccumulator SEEN = ENGINE.accumulator();

    public static void main(String[] args) {
        double[] x = new double[512 * 512];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> i % 512);
        Arrays.setAll(y, i -> i / 512);
        SEEN.add(Points.of(x, y));
        System.out.println(ENGINE.backend() + " " + Arrays.toString(SEEN.hull().indices()));
    }
}
