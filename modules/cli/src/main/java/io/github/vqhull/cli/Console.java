package io.github.vqhull.cli;

import io.github.vqhull.cli.source.Progress;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * The streams of one run.
 *
 * @param out not a PrintStream, which would hide a full disk
 * @param typing whether standard input is a terminal
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean typing, Progress progress) {
    private static final Duration PROGRESS_DELAY = Duration.ofMillis(700);

    static Console ofProcess() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                isTerminal(0),
                new Progress(System.err, isTerminal(2) && !"dumb".equals(System.getenv("TERM")), PROGRESS_DELAY));
    }

    /** Java can only tell whether both input and output are terminals, so Linux is asked about the one stream. */
    @SuppressWarnings("SystemConsoleNull") // Java 25 returns null again when there is no terminal
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            java.io.Console console = System.console();
            return console != null && console.isTerminal();
        }
    }

    /** Writes a line to standard error. */
    void say(String line) {
        progress.clear();
        err.println(line);
    }
}
