package example;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.util.Arrays;

/** Prints the backend that the library chose, and the hull of a 1000 by 1000 grid. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        double[] x = new double[1_000_000];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> i % 1000);
        Arrays.setAll(y, i -> i / 1000);
        VqHull engine = VqHull.builder().build();
        System.out.println(engine.backend() + " " + Arrays.toString(engine.hull(Points.of(x, y)).indices()));
    }
}
