package io.github.vqhull.sphere;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The spherical hull by its definition, in integers and cubic time. It shares no code with the library. */
final class Oracle {
    private record Ray(BigInteger x, BigInteger y, BigInteger z) {
        Ray cross(Ray o) {
            return new Ray(
                    y.multiply(o.z).subtract(z.multiply(o.y)),
                    z.multiply(o.x).subtract(x.multiply(o.z)),
                    x.multiply(o.y).subtract(y.multiply(o.x)));
        }

        int side(Ray o) {
            return x.multiply(o.x).add(y.multiply(o.y)).add(z.multiply(o.z)).signum();
        }

        Ray plus(Ray o) {
            return new Ray(x.add(o.x), y.add(o.y), z.add(o.z));
        }

        boolean isZero() {
            return side(this) == 0;
        }
    }

    private Oracle() {}

    /** Returns the vertices' indices, or nothing if there is no open hemisphere. */
    static Optional<List<Long>> hull(double[] lon, double[] lat) {
        List<Ray> rays = new ArrayList<>();
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < lon.length; i++) {
            Ray ray = ray(lon[i], lat[i]);
            if (rays.stream().noneMatch(seen -> seen.cross(ray).isZero() && seen.side(ray) > 0)) {
                rays.add(ray);
                indices.add(i);
            }
        }
        if (!fitHemisphere(rays)) {
            return Optional.empty();
        }
        int[] next =
                IntStream.range(0, rays.size()).map(a -> successor(rays, a)).toArray();
        List<Long> ring = new ArrayList<>();
        IntStream.range(0, rays.size())
                .filter(a -> next[a] >= 0)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(a -> lon[indices.get(a)] + 0.0)
                        .thenComparingDouble(a -> lat[indices.get(a)]))
                .ifPresent(first -> {
                    for (int a = first; ring.isEmpty() || a != first; a = next[a]) {
                        ring.add((long) indices.get(a));
                    }
                });
        return Optional.of(ring);
    }

    /** The poles of the closed hemispheres that hold all rays form a cone, and the sum of its generators is inside it. */
    private static boolean fitHemisphere(List<Ray> rays) {
        List<Ray> poles = new ArrayList<>(rays);
        for (Ray a : rays) {
            for (Ray b : rays) {
                poles.add(a.cross(b));
                poles.add(a.cross(b).cross(a));
            }
        }
        Ray sum = poles.stream()
                .filter(pole -> rays.stream().allMatch(ray -> pole.side(ray) >= 0))
                .reduce(new Ray(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO), Ray::plus);
        return rays.stream().allMatch(ray -> sum.side(ray) > 0);
    }

    /** Returns the b for which every ray is right of the arc from a to b or on it, or else -1. */
    private static int successor(List<Ray> rays, int a) {
        Ray from = rays.get(a);
        for (int b = 0; b < rays.size(); b++) {
            Ray to = rays.get(b);
            Ray left = from.cross(to);
            if (b != a
                    && rays.stream()
                            .allMatch(ray -> left.side(ray) < 0
                                    || (left.side(ray) == 0
                                            && from.cross(ray).side(left) >= 0
                                            && ray.cross(to).side(left) >= 0))) {
                return b;
            }
        }
        return rays.size() == 1 ? a : -1;
    }

    private static Ray ray(double lon, double lat) {
        BigDecimal[] around = cosAndSin(lon);
        BigDecimal[] up = cosAndSin(lat);
        List<BigDecimal> parts = List.of(up[0].multiply(around[0]), up[0].multiply(around[1]), up[1]);
        // A double with n decimals is a multiple of 2^-n.
        BigDecimal scale = BigDecimal.TWO.pow(
                parts.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
        List<BigInteger> whole = parts.stream()
                .map(part -> part.multiply(scale).toBigIntegerExact())
                .toList();
        return new Ray(whole.get(0), whole.get(1), whole.get(2));
    }

    private static BigDecimal[] cosAndSin(double degrees) {
        BigDecimal quarter = BigDecimal.valueOf(90);
        BigDecimal quarters = new BigDecimal(degrees).divide(quarter, 0, RoundingMode.HALF_UP);
        double rest =
                new BigDecimal(degrees).subtract(quarters.multiply(quarter)).doubleValue();
        boolean diagonal = Math.abs(rest) == 45;
        BigDecimal cos = new BigDecimal(diagonal ? Math.sqrt(0.5) : StrictMath.cos(rest * (Math.PI / 180)));
        BigDecimal sin =
                new BigDecimal(diagonal ? Math.copySign(Math.sqrt(0.5), rest) : StrictMath.sin(rest * (Math.PI / 180)));
        BigDecimal[] pair = {cos, sin};
        for (int turn = quarters.toBigInteger().intValue() & 3; turn > 0; turn--) {
            pair = new BigDecimal[] {pair[1].negate(), pair[0]};
        }
        return pair;
    }
}
