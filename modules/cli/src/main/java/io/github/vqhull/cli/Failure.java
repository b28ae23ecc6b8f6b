package io.github.vqhull.cli;

import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a run with an exit code and a message that is whole. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitCode;

    private Failure(int exitCode, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
    }

    static Failure wrongCall(String message) {
        return new Failure(2, message);
    }

    static Failure of(String message) {
        return new Failure(1, message);
    }

    static Failure reading(String name, IOException e) {
        return e instanceof BadInputException
                ? of(String.valueOf(e.getMessage()))
                : of(BadInputException.visible(name) + ": cannot be read: " + reason(e) + ".");
    }

    /** A reader that has closed the pipe, as {@code head} does, has all that it wants. */
    static Failure writing(String name, IOException e) {
        String reason = reason(e);
        return reason.contains("Broken pipe")
                        || reason.contains("pipe is being closed")
                        || reason.contains("pipe has been ended")
                ? new Failure(0, "")
                : of(name + ": cannot be written: " + reason + ".");
    }

    static Failure outOfMemory(String name) {
        return of(BadInputException.visible(name) + ": out of memory, with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Give Java more, as with JAVA_OPTS=-Xmx8g.");
    }

    int exitCode() {
        return exitCode;
    }

    private static String reason(IOException e) {
        return switch (e) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException system when system.getReason() != null -> system.getReason();
            default -> String.valueOf(e.getMessage());
        };
    }
}
