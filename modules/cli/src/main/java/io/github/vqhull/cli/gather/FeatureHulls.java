package io.github.vqhull.cli.gather;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A hull for each feature, computed and written a batch at a time. */
final class FeatureHulls implements Gathering {
    private static final int BATCH_POINTS = 1 << 16;
    private static final int BATCH_FEATURES = 1 << 12;
    private static final int BATCH_BYTES = 1 << 22;

    /** What an attribute takes beside its text. */
    private static final int ATTRIBUTE_BYTES = 64;

    private record Ended(long number, long points, List<Attribute> attributes) {}

    private final VqHull engine;
    private final boolean withAttributes;
    private final Antimeridian antimeridian;
    private final HullWriter writer;
    private final Supplier<Findings> findings;
    private final Batch batch = new Batch(BATCH_POINTS);
    private final List<Ended> ended = new ArrayList<>();
    private final long[] offsets = new long[BATCH_FEATURES + 1];
    private long bytes;
    private long features;
    private long firstIndex;
    private int earlierGaps;

    /** Takes over a feature that has too many points for a batch. */
    private @Nullable WholeHull large;

    private long largeSize;

    /** The engine must skip points that are not finite. */
    FeatureHulls(
            VqHull engine,
            boolean attributes,
            Antimeridian antimeridian,
            HullWriter writer,
            Supplier<Findings> findings) {
        this.engine = engine;
        this.withAttributes = attributes;
        this.antimeridian = antimeridian;
        this.writer = writer;
        this.findings = findings;
    }

    @Override
    public void useGrid(Grid stored) {
        throw new IllegalStateException("No format with a grid has features");
    }

    @Override
    public void add(double x, double y) {
        batch.add(x, y, 0);
        spillIfFull();
    }

    @Override
    public void addGap() {
        batch.addGap();
        spillIfFull();
    }

    @Override
    public void addAll(Batch points) {
        throw new IllegalStateException("A batch has no features");
    }

    @Override
    public void endFeature(Feature feature) throws IOException {
        List<Attribute> attributes = withAttributes ? feature.attributes() : List.of();
        if (large != null) {
            Outline outline = spill().outline();
            flush();
            firstIndex += largeSize;
            large = null;
            largeSize = 0;
            writer.write(new NamedHull(Long.toString(features++), attributes, outline), findings.get());
            return;
        }
        ended.add(new Ended(features++, batch.size() - start() - (batch.gaps() - earlierGaps), attributes));
        offsets[ended.size()] = batch.size();
        earlierGaps = batch.gaps();
        for (Attribute attribute : attributes) {
            bytes += ATTRIBUTE_BYTES + attribute.value().length();
        }
        if (ended.size() == BATCH_FEATURES || batch.size() >= BATCH_POINTS || bytes >= BATCH_BYTES) {
            flush();
        }
    }

    /** Its gap goes to the next feature, where it does no harm. */
    @Override
    public void skipFeature() {
        features++;
    }

    @Override
    public void finish() throws IOException {
        flush();
    }

    /** Returns where the current feature starts in the batch. */
    private int start() {
        return (int) offsets[ended.size()];
    }

    private void spillIfFull() {
        if (batch.size() - start() == BATCH_POINTS) {
            spill();
        }
    }

    private WholeHull spill() {
        large = large != null ? large : new WholeHull(engine, firstIndex + start(), antimeridian, (_, _) -> {});
        for (int i = start(); i < batch.size(); i++) {
            if (batch.labels()[i] == Batch.GAP) {
                large.addGap();
            } else {
                large.add(batch.xs()[i], batch.ys()[i]);
            }
        }
        largeSize += batch.size() - start();
        batch.truncate(start());
        return large;
    }

    private void flush() throws IOException {
        List<Hull> hulls = engine.hulls(Points.of(batch.xs(), batch.ys()), Arrays.copyOf(offsets, ended.size() + 1));
        for (int i = 0; i < ended.size(); i++) {
            Ended feature = ended.get(i);
            Outline outline = Outline.of(hulls.get(i), firstIndex, feature.points);
            antimeridian.judge(
                    antimeridian.zonesOf(batch.xs(), (int) offsets[i], (int) offsets[i + 1], Grid.IDENTITY), outline);
            writer.write(new NamedHull(Long.toString(feature.number), feature.attributes, outline), findings.get());
        }
        firstIndex += batch.size();
        batch.resize(0);
        ended.clear();
        earlierGaps = 0;
        bytes = 0;
    }
}
