package io.github.vqhull;

import static java.math.MathContext.DECIMAL128;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.LongStream;

/** The measures of a hull with at least three vertices, from their definitions and exact up to the last division. */
final class BruteForce {
    private record Vector(BigDecimal x, BigDecimal y) {
        Vector minus(Vector other) {
            return new Vector(x.subtract(other.x), y.subtract(other.y));
        }

        BigDecimal dot(Vector other) {
            return x.multiply(other.x).add(y.multiply(other.y));
        }

        BigDecimal cross(Vector other) {
            return x.multiply(other.y).subtract(y.multiply(other.x));
        }

        BigDecimal squared() {
            return dot(this);
        }
    }

    private record Edge(Vector from, Vector to) {
        Vector direction() {
            return to.minus(from);
        }

        BigDecimal shoelace() {
            return to.cross(from);
        }
    }

    private final List<Vector> vertices;
    private final List<Edge> edges = new ArrayList<>();

    BruteForce(Hull hull) {
        vertices = LongStream.range(0, hull.size())
                .mapToObj(i -> new Vector(new BigDecimal(hull.x(i)), new BigDecimal(hull.y(i))))
                .toList();
        for (int i = 0; i < vertices.size(); i++) {
            edges.add(new Edge(vertices.get(i), vertices.get((i + 1) % vertices.size())));
        }
    }

    double area() {
        return overEdges(Edge::shoelace, BigDecimal::add).divide(BigDecimal.TWO).doubleValue();
    }

    double perimeter() {
        return overEdges(edge -> root(edge.direction().squared()), BigDecimal::add)
                .doubleValue();
    }

    Hull.Point centroid() {
        return new Hull.Point(centroid(Vector::x), centroid(Vector::y));
    }

    double diameter() {
        return root(overEdges(edge -> spread(v -> v.minus(edge.from()).squared()), BigDecimal::max))
                .doubleValue();
    }

    double leastWidth() {
        return overEdges(edge -> over(height(edge), root(edge.direction().squared())), BigDecimal::min)
                .doubleValue();
    }

    double leastRectangleArea() {
        Function<Edge, BigDecimal> area = edge -> over(
                height(edge).multiply(spread(edge.direction()::dot)),
                edge.direction().squared());
        return overEdges(area, BigDecimal::min).doubleValue();
    }

    /** The smallest circle around all is the largest of the smallest circles around two or three. */
    double radius() {
        BigDecimal largest = BigDecimal.ZERO;
        for (int i = 0; i < vertices.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    largest = largest.max(squaredDiameter(vertices.get(i), vertices.get(j), vertices.get(k)));
                }
            }
        }
        return root(largest).divide(BigDecimal.TWO).doubleValue();
    }

    private static BigDecimal squaredDiameter(Vector p, Vector q, Vector r) {
        BigDecimal a = q.minus(r).squared();
        BigDecimal b = r.minus(p).squared();
        BigDecimal c = p.minus(q).squared();
        BigDecimal longest = a.max(b).max(c);
        boolean acute = a.add(b).add(c).compareTo(longest.add(longest)) > 0;
        return acute
                ? over(a.multiply(b).multiply(c), q.minus(p).cross(r.minus(p)).pow(2))
                : longest;
    }

    private double centroid(Function<Vector, BigDecimal> axis) {
        BigDecimal moment = overEdges(
                edge -> axis.apply(edge.from()).add(axis.apply(edge.to())).multiply(edge.shoelace()), BigDecimal::add);
        return over(moment, overEdges(Edge::shoelace, BigDecimal::add).multiply(BigDecimal.valueOf(3)))
                .doubleValue();
    }

    private BigDecimal height(Edge edge) {
        return spread(edge.direction()::cross);
    }

    private BigDecimal spread(Function<Vector, BigDecimal> value) {
        List<BigDecimal> values = vertices.stream().map(value).sorted().toList();
        return values.getLast().subtract(values.getFirst());
    }

    private BigDecimal overEdges(Function<Edge, BigDecimal> value, BinaryOperator<BigDecimal> combine) {
        return edges.stream().map(value).reduce(combine).orElseThrow();
    }

    private static BigDecimal over(BigDecimal a, BigDecimal b) {
        return a.round(DECIMAL128).divide(b.round(DECIMAL128), DECIMAL128);
    }

    private static BigDecimal root(BigDecimal value) {
        return value.round(DECIMAL128).sqrt(DECIMAL128);
    }
}
