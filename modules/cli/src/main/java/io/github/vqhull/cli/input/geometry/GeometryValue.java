package io.github.vqhull.cli.input.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.wkb.BadWkbException;
import io.github.vqhull.wkb.WkbReader;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads values that hold WKT or WKB, one at a time. A geometry reaches the sink only once all of it has proved sound. */
public final class GeometryValue implements WktReader.Listener {
    public static final String NOT_FINITE = "a coordinate of the geometry is not a finite number.";

    /** The hex digits of the shortest WKB. */
    private static final int LEAST_HEX = 18;

    private final WkbReader wkb = new WkbReader(this::take);
    private final WktReader wkt = new WktReader(this);
    private double[] own = new double[32];
    private double[] xy = own;
    private int points;
    private int srid;
    private int declared;
    private @Nullable String doubt;

    /** Says whether the text is one whole geometry. */
    public static boolean holds(String text) {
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
    public static boolean resembles(String text) {
        return !text.isEmpty() && (Character.isLetter(text.charAt(0)) ? WktReader.startsGeometry(text) : isHex(text));
    }

    private static boolean isHex(String text) {
        return text.length() >= LEAST_HEX
                && (text.charAt(0) == '0' || text.charAt(0) == '\\')
                && text.charAt(1) != '.'
                && WkbReader.looksLikeHex(text.getBytes(ISO_8859_1), 0, text.length());
    }

    /** Stands for a null geometry. */
    public void clear() {
        points = 0;
        srid = 0;
        xy = own;
    }

    /** Reads WKT or hex WKB, and returns what is wrong with it, or null if nothing is. */
    public @Nullable String parseText(byte[] bytes, int from, int to) throws IOException {
        clear();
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

    /** The same for a value of a binary format, which may also be WKB itself, or empty for a null geometry. */
    public @Nullable String parseStored(byte[] bytes, int from, int to) throws IOException {
        clear();
        if (from == to) {
            return null;
        } else if (bytes[from] >= ' ') {
            return parseText(bytes, from, to);
        }
        try {
            wkb.read(bytes, from, to);
            return null;
        } catch (BadWkbException e) {
            return e.getMessage();
        }
    }

    public int points() {
        return points;
    }

    public double x(int i) {
        return xy[2 * i];
    }

    public double y(int i) {
        return xy[2 * i + 1];
    }

    /** Returns 0 if the value names none. */
    public int srid() {
        return srid;
    }

    /** Returns, once, a sentence that the user should hear. */
    public @Nullable String takeDoubt() {
        String sentence = doubt;
        doubt = null;
        return sentence;
    }

    /** Tells the sink all about the last value. */
    public void addTo(PointSink sink, Feature feature) throws BadInputException {
        if (srid > 0 && srid != declared) {
            declared = srid;
            sink.declareSrid(srid, feature.place());
        }
        if (doubt != null) {
            sink.note(feature.place() + ": " + takeDoubt());
        }
        addPoints(sink, feature);
    }

    /** Tells it only the points. */
    public void addPoints(PointSink sink, Feature feature) throws BadInputException {
        for (int i = 0; i < points; i++) {
            if (Double.isFinite(x(i)) && Double.isFinite(y(i))) {
                sink.add(x(i), y(i));
            } else {
                sink.reject(feature.place(), NOT_FINITE);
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
        doubt = sentence;
    }
}
