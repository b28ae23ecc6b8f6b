package io.github.vqhull.bench.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A hull as its size and three 64-bit digests, so that a hundred million vertices need not be kept or sent to be
 * compared.
 *
 * @param corners the coordinates, in any order; {@code peer.h} computes the same
 * @param order the coordinates in their order
 * @param indices the indices in their order
 */
public record Answer(long vertices, long corners, long order, long indices) {
    public static final Answer NONE = new Answer(0, 0, 0, 0);

    /** How much of an answer must agree. Each level includes those before it. */
    public enum Match {
        CORNERS,
        ORDER,
        INDICES
    }

    public static Answer of(Ring ring) {
        return Team.map(ring.size(), (from, to) -> of(ring, from, to)).stream().reduce(NONE, Answer::plus);
    }

    private static Answer of(Ring ring, long from, long to) {
        long corners = 0;
        long order = 0;
        long indices = 0;
        for (long i = from; i < to; i++) {
            long corner = mix(mix(bits(ring.x(i))) + bits(ring.y(i)));
            corners += corner;
            order += mix(corner + i);
            indices += mix(mix(ring.index(i)) + i);
        }
        return new Answer(to - from, corners, order, indices);
    }

    /** Reads what {@link #toLine} writes. Digests that are left off are 0. */
    public static Answer parse(String line) {
        long[] fields = Arrays.copyOf(
                Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray(), 4);
        return new Answer(fields[0], fields[1], fields[2], fields[3]);
    }

    /** The size of a result that holds each vertex's x, y and index. */
    public long bytes() {
        return vertices * (Columns.POINT_BYTES + Long.BYTES);
    }

    public String toLine() {
        return vertices + " " + corners + " " + order + " " + indices;
    }

    public Answer plus(Answer other) {
        return new Answer(
                vertices + other.vertices, corners + other.corners, order + other.order, indices + other.indices);
    }

    /** Says how a claim differs from this answer, if it does. */
    public Optional<String> faultIn(Answer claim, Match match) {
        if (claim.vertices != vertices) {
            return Optional.of(String.format(Locale.ROOT, "%,d vertices, not %,d", claim.vertices, vertices));
        }
        if (claim.corners != corners) {
            return Optional.of("as many vertices, but not the same");
        }
        if (match != Match.CORNERS && claim.order != order) {
            return Optional.of("the vertices are in another order");
        }
        if (match == Match.INDICES && claim.indices != indices) {
            return Optional.of("the vertices have other indices");
        }
        return Optional.empty();
    }

    public Optional<String> faultIn(Ring claim, Match match) {
        return faultIn(of(claim), match);
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static long bits(double value) {
        return Double.doubleToRawLongBits(value + 0.0);
    }

    private static long mix(long value) {
        long product = (value ^ (value >>> 32)) * 0xd6e8feb86659fd93L + 1;
        return (product ^ (product >>> 29)) * 0xd6e8feb86659fd93L;
    }
}
