package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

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
        return add(Digits.of(x)).add(between).add(Digits.of(y));
    }

    void flush() throws IOException {
        out.write(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
    }
}
