package io.github.vqhull.ffm.loader;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary copy of the library, in a new folder that only this user can enter. */
final class PrivateCopy implements AutoCloseable {
    private static final String REMEDY =
            "name another folder with -Djava.io.tmpdir, or an installed library with -Dvqhull.library";

    private static final String PREFIX = "vqhull-kernel-";
    private static final int STICKY = 01000;
    private static final int GROUP_WRITES = 020;
    private static final int OTHERS_WRITE = 02;

    /** Another process has long since loaded a copy of this age. */
    private static final Duration STALE = Duration.ofMinutes(10);

    private final Path folder;
    private final Path file;

    private PrivateCopy(Path folder, String name) {
        this.folder = folder;
        this.file = folder.resolve(name);
    }

    static PrivateCopy write(byte[] library, Platform platform) throws LoadFailure {
        String temporary = System.getProperty("java.io.tmpdir", "");
        if (canSpell(temporary)) {
            return write(library, platform.fileName(), temporary);
        }
        // The JVM cannot reach that folder at all, so the system's own is the only choice.
        String standard = platform.os().equals("windows") ? System.getenv("SystemRoot") + "\\Temp" : "/tmp";
        try {
            return write(library, platform.fileName(), standard);
        } catch (LoadFailure e) {
            throw new LoadFailure("The temporary folder " + temporary + " " + FileNames.fault(), FileNames.REMEDY);
        }
    }

    private static boolean canSpell(String folder) {
        try {
            return FileNames.canPassOn(Path.of(folder).toRealPath());
        } catch (InvalidPathException e) {
            return false;
        } catch (IOException e) {
            return true; // The name is not the trouble, and writing will tell what is.
        }
    }

    private static PrivateCopy write(byte[] library, String name, String temporary) throws LoadFailure {
        try {
            PrivateCopy copy = new PrivateCopy(newFolder(Path.of(temporary).toRealPath()), name);
            try {
                copy.requireUnswappable();
                Files.write(copy.file, library, StandardOpenOption.CREATE_NEW);
                return copy;
            } catch (IOException | LoadFailure e) {
                copy.close();
                throw e;
            }
        } catch (IOException e) {
            throw new LoadFailure(
                    "The native library cannot be written to the temporary folder " + temporary + " (" + e + ")",
                    REMEDY);
        }
    }

    // Files.createTempDirectory fails, in any folder, once java.io.tmpdir cannot be spelled. The name need not be
    // secret, since a folder that exists is never used.
    private static Path newFolder(Path parent) throws IOException {
        FileAttribute<?>[] ownerOnly = isUnix(parent)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                }
                : new FileAttribute<?>[0];
        String name = PREFIX + Long.toUnsignedString(ThreadLocalRandom.current().nextLong());
        return Files.createDirectory(parent.resolve(name), ownerOnly);
    }

    private static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    LoadFailure cannotRun() {
        return new LoadFailure(
                "The native library cannot run from the temporary folder " + folder.getParent()
                        + ", which may be mounted noexec",
                REMEDY);
    }

    Path file() {
        return file;
    }

    /** Deletes the copy. A library that was loaded from it stays mapped. */
    @Override
    public void close() {
        if (!delete(folder)) {
            deleteStaleCopies();
        }
    }

    // Whoever may write to a folder above ours can rename ours and put another in its place, unless it is sticky.
    private void requireUnswappable() throws IOException, LoadFailure {
        if (!isUnix(folder)) {
            return;
        }
        Object ownGroup = Files.getAttribute(folder, "unix:gid");
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
            Map<String, Object> attributes = Files.readAttributes(above, "unix:mode,gid");
            int strangers = ownGroup.equals(attributes.get("gid")) ? OTHERS_WRITE : OTHERS_WRITE | GROUP_WRITES;
            if (attributes.get("mode") instanceof Integer mode && (mode & strangers) != 0 && (mode & STICKY) == 0) {
                throw new LoadFailure(
                        "Other users could swap the native library, since they may rename what is in " + above,
                        "set its sticky bit (chmod +t), or " + REMEDY);
            }
        }
    }

    // Windows refuses to delete a library in use, so there each process clears up after the ones before it.
    private void deleteStaleCopies() {
        Instant limit = Instant.now().minus(STALE);
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder.resolveSibling("."), PREFIX + "*")) {
            for (Path copy : copies) {
                if (!Files.isSymbolicLink(copy)
                        && Files.getLastModifiedTime(copy).toInstant().isBefore(limit)) {
                    delete(copy);
                }
            }
        } catch (IOException e) {
            // The next process tries again.
        }
    }

    private boolean delete(Path copy) {
        try {
            Files.deleteIfExists(copy.resolve(file.getFileName()));
            Files.delete(copy);
            return true;
        } catch (IOException inUse) {
            return false;
        }
    }
}
