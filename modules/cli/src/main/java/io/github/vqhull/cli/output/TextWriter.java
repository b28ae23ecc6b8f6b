package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.sink.Attribute;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a format of text. Finding the digits takes longer than finding the hulls, so threads share a batch of them. */
final class TextWriter implements HullWriter {
    /** A batch's size in the rough number of characters. */
    private static final long BATCH_SIZE = 1 << 21;

    private static final int VERTEX_SIZE = 40;
    private static final int MOST_THREADS = 8;
    private static final int LEAST_SHARE = 256;

    private final HullText format;
    private final OutputStream out;
    private final Text text;
    private final int threads;
    private final List<NamedHull> batch = new ArrayList<>();
    private long batchSize;
    private boolean begun;

    TextWriter(HullText format, OutputStream out, Style style) {
        this.format = format;
        this.out = out;
        text = new Text(out);
        threads = Math.min(MOST_THREADS, style.engine().threads());
    }

    @Override
    public void write(NamedHull hull, Findings soFar) throws IOException {
        format.see(hull, soFar);
        batch.add(hull);
        long repeated = hull.name().length(); // some formats have a line for each vertex
        for (Attribute attribute : hull.attributes()) {
            repeated += attribute.value().length() + 1;
        }
        batchSize += (hull.outline().size() + 1L) * (VERTEX_SIZE + repeated);
        if (batchSize >= BATCH_SIZE) {
            flush(soFar);
        }
    }

    @Override
    public void finish(Findings findings) throws IOException {
        flush(findings);
        format.end(findings, text);
        text.flush();
    }

    private void flush(Findings soFar) throws IOException {
        if (!begun) {
            format.begin(soFar, text);
        }
        // The text of a very large hull is not held in memory.
        int shares = batchSize > 2 * BATCH_SIZE ? 1 : Math.min(threads, batch.size() / LEAST_SHARE);
        if (shares > 1) {
            text.flush();
            for (ByteArrayOutputStream share : IntStream.range(0, shares)
                    .parallel()
                    .mapToObj(i -> spellApart(batch.size() * i / shares, batch.size() * (i + 1) / shares))
                    .toList()) {
                share.writeTo(out);
            }
        } else {
            spell(0, batch.size(), text);
        }
        begun = true;
        batch.clear();
        batchSize = 0;
    }

    private ByteArrayOutputStream spellApart(int from, int to) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) (batchSize * (to - from) / batch.size()));
        try {
            Text share = new Text(bytes);
            spell(from, to, share);
            share.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    private void spell(int from, int to, Text into) throws IOException {
        for (int i = from; i < to; i++) {
            format.spell(batch.get(i), i == 0 && !begun, into);
        }
    }
}
