package io.github.vqhull.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A private folder for files of gigabytes. It is removed even when the user interrupts the run. */
final class TemporaryFolder implements AutoCloseable {
    private final Path path;
    private final Thread hook = new Thread(this::remove);

    TemporaryFolder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, "vqhull-bench").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(hook);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        remove();
        Runtime.getRuntime().removeShutdownHook(hook);
    }

    private void remove() {
        for (File file : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
            file.delete();
        }
        path.toFile().delete();
    }
}
