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

    /** Adds the positions of a point, of a line, or of a ring that is closed and counter-clockwise. */
    Text ring(Outline hull, String inside, String between) throws IOException {
        pair(hull.x(0), inside, hull.y(0));
        for (int i = hull.size() - 1; i >= (hull.size() > 2 ? 0 : 1); i--) {
            add(between).pair(hull.x(i), inside, hull.y(i));
        }
        return this;
    }

    void flush() throws IOException {
        out.write(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
    }
}
