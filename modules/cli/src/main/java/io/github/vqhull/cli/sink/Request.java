package io.github.vqhull.cli.sink;

import org.jspecify.annotations.Nullable;

/**
 * What a sink asks of its readers.
 *
 * @param groupBy the column or property that names each feature's group
 * @param skipInvalid whether {@link PointSink#reject} goes on instead of refusing
 * @param threads how many threads a reader may use
 */
public record Request(@Nullable String groupBy, boolean skipInvalid, int threads) {
    /** Says whether the sink must know where each feature begins and ends. */
    public boolean wantsFeatures() {
        return groupBy != null;
    }
}
