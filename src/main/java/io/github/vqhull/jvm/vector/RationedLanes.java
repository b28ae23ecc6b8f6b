package io.github.vqhull.jvm.vector;

import io.github.vqhull.jvm.small.Lanes;

/** The lanes of VECTOR, which take as many groups as their {@link WarmUp} allows. */
final class RationedLanes implements Lanes {
    private static final int WIDTH = RationedLoops.BITS / Double.SIZE;
    private static final WarmUp WRAP = new WarmUp(5, 25);

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public boolean accepts(int rows) {
        return WRAP.allows(rows * WIDTH);
    }

    @Override
    public void wrap(Tables tables, int rows) {
        long start = WRAP.start();
        VectorLanes.wrap(tables, rows);
        WRAP.stop(start, rows * WIDTH);
    }
}
