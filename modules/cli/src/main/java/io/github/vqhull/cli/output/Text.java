package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.gather.Outline;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output whose calls chain. */
final class Text {
    private static final int BUFFER_CHARACTERS = 1 << 16;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();

    Text(OutputStream out) {
        this.out = out;
    }

    Text add(String text) throws IOException {
        pending.append(text);
        if (pending.length() >= BUFFER_CHARACTERS) {
            flush();
        }
        return this;
    }

    Text add(long integer) {
        pending.append(integer);
        return this;
    }

    Text pair(double x, String between, double y) throws IOException {
        Digits.append(x, pending);
        Digits.append(y, pending.append(between));
        return add("");
    }

    /** Adds the positions of a geometry, with one text inside each, one between them, and one between its parts. */
    Text positions(Geometry geometry, String inside, String between, String betweenParts) throws IOException {
        String before = "";
        for (Outline part : geometry.parts()) {
            for (int k = 0; k < geometry.positions(part); k++) {
                int i = geometry.vertex(part, k);
                add(k == 0 ? before : between).pair(part.x(i), inside, part.y(i));
            }
            before = betweenParts;
        }
        return this;
    }

    void flush() throws IOException {
        out.write(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
    }
}
