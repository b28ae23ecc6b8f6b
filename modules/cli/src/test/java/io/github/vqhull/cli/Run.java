package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.cli.source.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** What one run of the command did. */
record Run(int exitCode, String out, String err) {
    static Run of(Object... args) {
        return fed("", args);
    }

    static Run fed(String input, Object... args) {
        return fed(input.getBytes(UTF_8), args);
    }

    static Run fed(byte[] input, Object... args) {
        return on(new ByteArrayInputStream(input), false, args);
    }

    static Run on(InputStream input, boolean terminal, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(err, true, UTF_8);
        Console console = new Console(input, out, errors, terminal, new Progress(errors, terminal, Duration.ZERO));
        int exitCode = Main.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new), console);
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the lines of a run that must have succeeded. */
    List<String> lines() {
        assertThat(exitCode).as(err).isZero();
        return out.lines().toList();
    }

    void assertRefused(String... words) {
        assertFailed(1, words);
    }

    void assertFailed(int expectedCode, String... words) {
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        assertThat(out).isEmpty();
    }
}
