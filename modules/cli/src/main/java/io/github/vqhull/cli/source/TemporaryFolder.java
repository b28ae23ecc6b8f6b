package io.github.vqhull.cli.source;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private folder of plain files and links, which is deleted when it is closed or the JVM ends. */
public final class TemporaryFolder implements Closeable {
    private final Path folder;

    public TemporaryFolder() throws IOException {
        folder = Files.createTempDirectory("vqhull").toAbsolutePath();
        folder.toFile().deleteOnExit();
    }

    public Path path() {
        return folder;
    }

    public Path file(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    @Override
    public void close() throws IOException {
        File[] files = folder.toFile().listFiles();
        for (int i = 0; files != null && i < files.length; i++) {
            Files.delete(files[i].toPath());
        }
        Files.delete(folder);
    }
}
