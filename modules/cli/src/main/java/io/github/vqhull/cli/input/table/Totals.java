package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.sink.Batch;

/** The sums of x and y so far, by which a spreadsheet's row of totals is told from a point. */
final class Totals {
    private double sumX;
    private double sumY;

    void add(double x, double y) {
        sumX += x;
        sumY += y;
    }

    /** Adds points. Changes nothing, and says so, if one of them may be a row of totals. */
    boolean addAll(Batch points) {
        double[] xs = points.xs();
        double[] ys = points.ys();
        double x = sumX;
        double y = sumY;
        for (int k = 0; k < points.size(); k++) {
            if (isNear(xs[k], x) && isNear(ys[k], y)) {
                return false;
            }
            x += xs[k];
            y += ys[k];
        }
        sumX = x;
        sumY = y;
        return true;
    }

    boolean areIn(Row row, double x, double y) {
        return isNear(x, sumX) && isNear(y, sumY) && saysTotal(row);
    }

    /** A spreadsheet rounds the totals that it shows. */
    private static boolean isNear(double value, double sum) {
        return Math.abs(value - sum) < 0.001 * Math.abs(sum);
    }

    private static boolean saysTotal(Row row) {
        for (int i = 0; i < row.width(); i++) {
            if (row.text(i).matches("(?i)(grand )?(total[es]?|totaal|sum|summe|somme|suma|gesamt):?")) {
                return true;
            }
        }
        return false;
    }
}
