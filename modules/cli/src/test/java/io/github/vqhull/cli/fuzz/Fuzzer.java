package io.github.vqhull.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Jazzer's entry point. The last byte of an input chooses the flags, and the rest is the file. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** Writes each target's seeds into a folder of its name, under the given one. */
    public static void main(String[] args) throws IOException {
        for (Target each : Target.values()) {
            Path folder = Files.createDirectories(Path.of(args[0], each.label()));
            int number = 0;
            for (byte[] seed : each.seeds()) {
                Files.write(folder.resolve("seed-" + number++), Arrays.copyOf(seed, seed.length + 1));
            }
        }
    }

    public static void fuzzerInitialize(String[] args) {
        target = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (data.length > 0) {
            target.accepts(Arrays.copyOf(data, data.length - 1), data[data.length - 1] & 0xff);
        }
    }
}
