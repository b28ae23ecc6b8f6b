package io.github.vqhull.cli.sink;

import java.util.List;

/**
 * What a sink asks of its readers.
 *
 * @param groupColumns the columns or properties whose values together name each feature's group
 * @param eachFeature whether each feature gets a hull of its own
 * @param attributes whether {@link Feature#attributes} will be called
 * @param skipInvalid whether {@link PointSink#reject} goes on instead of refusing
 * @param threads how many threads a reader may use
 */
public record Request(
        List<String> groupColumns, boolean eachFeature, boolean attributes, boolean skipInvalid, int threads) {
    public boolean isGrouped() {
        return !groupColumns.isEmpty();
    }

    /** Says whether the sink must know where each feature begins and ends, or else each point's label. */
    public boolean wantsFeatures() {
        return eachFeature || isGrouped();
    }
}
