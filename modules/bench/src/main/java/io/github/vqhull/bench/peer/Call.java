package io.github.vqhull.bench.peer;

import io.github.vqhull.Algorithm;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Ring;

/** The ways in which VQhull is called. */
public enum Call {
    INDICES("VQhull", Algorithm.AUTO),
    IN_PLACE("VQhull in place", Algorithm.AUTO),
    QUICKHULL("VQhull QUICKHULL in place", Algorithm.QUICKHULL);

    private final String label;
    private final Algorithm algorithm;

    Call(String label, Algorithm algorithm) {
        this.label = label;
        this.algorithm = algorithm;
    }

    public String label() {
        return label;
    }

    public Answer.Match match() {
        return this == INDICES ? Answer.Match.INDICES : Answer.Match.ORDER;
    }

    public VqHull engine(int threads) {
        return VqHull.builder().algorithm(algorithm).threads(threads).build();
    }

    public Ring hull(VqHull engine, Columns points) {
        return this == INDICES
                ? Ring.of(engine.hull(points.points()))
                : Ring.atFrontOf(points, engine.hullInPlace(points.xs(), points.ys()));
    }
}
