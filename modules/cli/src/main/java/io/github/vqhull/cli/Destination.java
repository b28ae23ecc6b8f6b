package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.output.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a result goes: the file of {@code -o}, or standard output. */
final class Destination {
    private final @Nullable Path file;

    /** Refuses a place that cannot be written now, and not after a long run. */
    Destination(@Nullable Path option) {
        file = option == null
                        || option.toString().equals("-")
                        || option.toString().equals("/dev/stdout")
                ? null
                : option;
        if (file == null) {
            return;
        }
        if (Files.isDirectory(file)) {
            throw Failure.wrongCall(file + " is a folder. Give -o the name of a file.");
        }
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw Failure.of(file + ": cannot be written: there is no folder " + folder + ".");
        }
    }

    static void print(String text, Console console) {
        new Destination(null).write(out -> out.write(text.getBytes(UTF_8)), console);
    }

    boolean isFile() {
        return file != null;
    }

    boolean isSameAs(Path input) {
        try {
            return file != null && Files.isRegularFile(file) && Files.isSameFile(file, input);
        } catch (IOException e) {
            return false; // reading the input reports it
        }
    }

    boolean isWithin(Path input) {
        try {
            return file != null
                    && Files.isDirectory(input)
                    && file.toAbsolutePath().resolveSibling("").toRealPath().startsWith(input.toRealPath());
        } catch (IOException e) {
            return false; // reading or writing reports it
        }
    }

    /** Returns the format of {@code --to}, or else the one of the file's extension. */
    <F> F format(@Nullable F chosen, Function<String, @Nullable F> ofExtension) {
        F format = chosen != null ? chosen : ofExtension.apply(file == null ? "" : OutputFile.extensionOf(file));
        if (format == null) {
            throw Failure.wrongCall("The extension of " + file + " names no format. Choose one with --to.");
        }
        return format;
    }

    void write(OutputFile.Content content, Console console) {
        try {
            if (file != null) {
                OutputFile.write(file, out -> content.writeTo(new Guarded(out, console)));
            } else {
                content.writeTo(new Guarded(console.out(), console));
                console.out().flush();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Failure failure(IOException e) {
        return Failure.writing(file != null ? file.toString() : "Standard output", e);
    }

    /** Hulls may be written from within a reader, which must not take a full disk for a fault of its input. */
    private final class Guarded extends OutputStream {
        private final OutputStream out;
        private final Console console;

        Guarded(OutputStream out, Console console) {
            this.out = out;
            this.console = console;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (file == null) {
                console.progress().clear();
            }
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
