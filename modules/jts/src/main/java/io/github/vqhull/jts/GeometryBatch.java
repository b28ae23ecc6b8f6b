package io.github.vqhull.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Gathers small geometries until the feed's buffer is full, and computes their hulls in one call. They are then still
 * in the cache when their vertices are copied. A large geometry gets a call of its own.
 */
final class GeometryBatch {
    private final Supplier<SequenceFeed> feeds;
    private final SequenceFeed feed;
    private final List<GeometryWalk> waiting = new ArrayList<>();
    private final List<Geometry> results;
    private int[] offsets = new int[16];

    GeometryBatch(Supplier<SequenceFeed> feeds, int expected) {
        this.feeds = feeds;
        this.feed = feeds.get();
        this.results = new ArrayList<>(expected);
    }

    void add(@Nullable Geometry geometry) {
        if (geometry == null) {
            throw new NullPointerException(
                    "The geometry at position " + (results.size() + waiting.size()) + " is null.");
        }
        int points = geometry.getNumPoints();
        if (!feed.canStage(points)) {
            flush();
            if (!feed.canStage(points)) {
                addAlone(geometry);
                return;
            }
        }
        waiting.add(new GeometryWalk(geometry, feed));
        if (waiting.size() == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        }
        offsets[waiting.size()] = (int) feed.count();
    }

    List<Geometry> finish() {
        flush();
        return results;
    }

    private void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        IntFunction<Corners> hulls;
        try {
            hulls = feed.hulls(Arrays.copyOf(offsets, waiting.size() + 1));
        } catch (IllegalArgumentException e) {
            // That message counts in the buffer. Alone, the geometry at fault fails with its own position.
            waiting.forEach(walk -> addAlone(walk.whole()));
            throw e;
        }
        for (int i = 0; i < waiting.size(); i++) {
            results.add(HullGeometry.of(hulls.apply(i), waiting.get(i)));
        }
        waiting.clear();
    }

    private void addAlone(Geometry geometry) {
        try {
            results.add(HullGeometry.of(geometry, feeds.get()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "In the geometry at position " + results.size() + ": " + e.getMessage(), e);
        }
    }
}
