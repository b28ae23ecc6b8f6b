package io.github.vqhull.kernel;

/** A backend's report of the first point with NaN or infinity. The engine words it for the user. */
public final class NonFinitePoint extends RuntimeException {
    /** Stands for the position of the first non-finite point when there is none. It is beyond all points. */
    public static final long NONE = Long.MAX_VALUE;

    private static final long serialVersionUID = 1L;

    private final long index;

    public NonFinitePoint(long index) {
        super(null, null, false, false);
        this.index = index;
    }

    /** Words a refusal for the user. */
    public static String describe(long index, double x, double y) {
        return "The point at index " + index + " is not finite: (" + x + ", " + y + ").";
    }

    public long index() {
        return index;
    }
}
