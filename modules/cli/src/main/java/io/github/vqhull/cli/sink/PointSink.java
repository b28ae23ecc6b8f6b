package io.github.vqhull.cli.sink;

import io.github.vqhull.Points;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;

/**
 * Takes the points of all inputs in file order, from one thread at a time, and numbers them from 0.
 *
 * <p>When {@link Request#wantsFeatures} says so, every point must come between {@link #beginFeature} and {@link
 * #endFeature}, or for groups in a labelled {@link Batch}. Otherwise those calls do nothing, and a reader may leave them out and add many points at once.
 */
public interface PointSink {
    Request request();

    /** Says which coordinate system the input states, at the given place. It may come before or after the points. */
    void declare(Crs crs, String place) throws BadInputException;

    /** Declares the SRID of EWKT or EWKB. Whoever writes those can read them, so WKT output then has it too. */
    void declareSrid(int srid, String place) throws BadInputException;

    /** Says that x seems to be a longitude, in an input that may state no system. */
    void markGeographic();

    /** Starts a row of a table, a geometry or a GeoJSON feature. Features do not nest. */
    void beginFeature();

    /** Ends the feature, which may have had no points. The argument is not needed after the call. */
    void endFeature(Feature feature) throws IOException;

    /** Says how the points that {@link #add} takes from now on are stored. At first they are real coordinates. */
    void useGrid(Grid stored);

    /** Adds a finite point. */
    void add(double x, double y) throws BadInputException;

    /** Returns what labels the points of a batch. Only for a request with groups. */
    Labels labels();

    /** Adds points that belong to no feature. They are not needed after the call. */
    void addAll(Batch points) throws BadInputException;

    /** Adds points where they lie, and rejects those that are not finite. They are not needed after the call. */
    void addAll(Points stored, Grid grid, Source source) throws BadInputException;

    /** Numbers a point that the file itself marks as deleted, and leaves it out. */
    void leaveOut();

    /** Numbers a point that is not valid and leaves it out, or refuses it if the user did not ask to skip such. */
    void reject(String place, String cause) throws BadInputException;

    /** Tells the user a whole sentence, on standard error. */
    void note(String sentence);

    /** Returns the cause for rejecting a point of a binary file, which has no lines to name. */
    static String notFinite(long index, double x, double y) {
        return "the point with index " + index + " is (" + x + ", " + y + "), which is not finite.";
    }
}
