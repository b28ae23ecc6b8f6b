package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.geometry.WktReader;
import io.github.vqhull.cli.input.wkb.BadWkbException;
import io.github.vqhull.cli.input.wkb.WkbReader;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads fields that hold WKT or hex WKB. A geometry reaches the sink only once all of it has proved sound. */
final class GeometryCells implements WktReader.Listener {
    /** The hex digits of the shortest WKB. */
    private static final int LEAST_HEX = 18;

    private final PointSink sink;
    private final WkbReader wkb = new WkbReader(this::take);
    private final WktReader wkt = new WktReader(this);
    private double[] own = new double[32];
    private double[] xy = own;
    private int points;
    private int srid;
    private int declared;
    private Supplier<String> place = () -> "";

    GeometryCells(PointSink sink) {
        this.sink = sink;
    }

    /** Says whether the text is one whole geometry. */
    static boolean holds(String text) {
        if (!resembles(text)) {
            return false;
        }
        if (!isHex(text)) {
            return WktReader.endOfGeometry(text) == text.length();
        }
        try {
            // A number that is padded with zeros may start as WKB does.
            new WkbReader((_, _, _) -> {}).readHex(text.getBytes(ISO_8859_1), 0, text.length());
            return true;
        } catch (IOException | BadWkbException e) {
            return false;
        }
    }

    /** Says whether the text starts as a geometry does. */
    static boolean resembles(String text) {
        return !text.isEmpty() && (Character.isLetter(text.charAt(0)) ? WktReader.startsGeometry(text) : isHex(text));
    }

    private static boolean isHex(String text) {
        return text.length() >= LEAST_HEX
                && (text.charAt(0) == '0' || text.charAt(0) == '\\')
                && text.charAt(1) != '.'
                && WkbReader.looksLikeHex(text.getBytes(ISO_8859_1), 0, text.length());
    }

    /** Says whether the text stands for a null geometry. PostgreSQL and MySQL write {@code \N}. */
    static boolean isAbsent(String text) {
        return text.isEmpty() || text.equals("\\N") || DecimalMark.isMissing(text);
    }

    /** Reads a field, and returns what is wrong with it, or null if it is ready for {@link #addTo}. */
    @Nullable
    String parse(Row row, int column) throws IOException {
        byte[] bytes = row.bytes();
        int from = row.start(column);
        int to = row.end(column);
        place = row::place;
        points = 0;
        srid = 0;
        xy = own;
        if (to - from <= "null".length() && isAbsent(row.text(column))) {
            return null;
        }
        try {
            if (bytes[from] == '0' || bytes[from] == '\\') {
                // PostgreSQL's text format doubles the backslash of \x.
                wkb.readHex(bytes, to - from > 1 && bytes[from + 1] == '\\' ? from + 1 : from, to);
            } else {
                wkt.readValue(bytes, from, to);
            }
            return null;
        } catch (BadWkbException e) {
            return e.getMessage();
        } catch (BadInputException e) {
            return e.reason();
        }
    }

    /** Adds the points of the last field. */
    void addTo(Row row) throws BadInputException {
        if (srid > 0 && srid != declared) {
            declared = srid;
            sink.declareSrid(srid, row.place());
        }
        for (int i = 0; i < 2 * points; i += 2) {
            if (Double.isFinite(xy[i]) && Double.isFinite(xy[i + 1])) {
                sink.add(xy[i], xy[i + 1]);
            } else {
                sink.reject(row.place(), "a coordinate of the geometry is not a finite number.");
            }
        }
    }

    private void take(int code, double[] coordinates, int count) {
        srid = code;
        xy = coordinates;
        points = count;
    }

    @Override
    public void srid(int code) {
        srid = code;
    }

    @Override
    public void position(double x, double y) {
        if (2 * points == own.length) {
            own = Arrays.copyOf(own, 2 * own.length);
            xy = own;
        }
        own[2 * points] = x;
        own[2 * points++ + 1] = y;
    }

    @Override
    public void notFinite(String at, String cause) {
        position(Double.NaN, Double.NaN);
    }

    @Override
    public void doubt(String sentence) {
        sink.note(place.get() + ": " + sentence);
    }
}
