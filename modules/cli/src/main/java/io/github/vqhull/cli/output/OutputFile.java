package io.github.vqhull.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** A file that is either written whole or left as it was: the content goes beside it, and is then renamed. */
public final class OutputFile {
    private static final String GZIP = ".gz";
    private static final int GZIP_BUFFER = 1 << 16;

    /** Writes all that a file or standard output is to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Returns the extension in lower case, without its dot and apart from ".gz". */
    public static String extensionOf(Path file) {
        String name = nameOf(file);
        name = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
        return name.lastIndexOf('.') <= 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    public static void write(Path file, Content content) throws IOException {
        boolean zip = nameOf(file).endsWith(GZIP);
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            // A device or a named pipe must not be replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                fill(out, zip, content);
            }
            return;
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path target = exists ? file.toRealPath() : file;
        Path partial = target.resolveSibling(
                ".vqhull-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (exists && old != null) {
                    Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
                }
                fill(Channels.newOutputStream(channel), zip, content);
                channel.force(false); // some file systems report a full disk only now
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void fill(OutputStream out, boolean zip, Content content) throws IOException {
        if (zip) {
            GZIPOutputStream zipped = new GZIPOutputStream(out, GZIP_BUFFER);
            content.writeTo(zipped);
            zipped.finish();
        } else {
            content.writeTo(out);
        }
    }
}
