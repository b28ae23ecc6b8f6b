package io.github.vqhull.spark.task;

import io.github.vqhull.wkb.BadWkbException;
import io.github.vqhull.wkb.WkbReader;
import java.io.IOException;

/** The x and y of one geometry at a time. */
public final class Geometry {
    private final String sqlName;
    private final WkbReader reader = new WkbReader(this::take);
    private double[] xy = {};
    private int points;

    /** Takes the function that an error should name. */
    public Geometry(String sqlName) {
        this.sqlName = sqlName;
    }

    /** Replaces the points by those of a value in well-known binary, and returns their number. */
    public int read(byte[] wkb) {
        try {
            reader.read(wkb, 0, wkb.length);
            return points;
        } catch (BadWkbException | IOException e) {
            throw new IllegalArgumentException(sqlName + " was given a value that it cannot use: " + e.getMessage(), e);
        }
    }

    public double x(int i) {
        return xy[2 * i];
    }

    public double y(int i) {
        return xy[2 * i + 1];
    }

    @SuppressWarnings("UnusedVariable") // coordinates are taken as they are, in whichever system
    private void take(int srid, double[] xy, int points) {
        this.xy = xy;
        this.points = points;
    }
}
