package io.github.vqhull.bench.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Starts programs, and says why one failed. */
public final class Processes {
    /** Makes VECTOR run its own loops from the start, so that they are compiled sooner. */
    public static final String SKIP_RATIONING = "-Dvqhull.vector.warm=true";

    /** A program that is silent for this long is taken to hang. */
    static final long PATIENCE_MINUTES = 10;

    private static final int COMPLAINT_LINES = 3;

    private Processes() {}

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The flags that give a child JVM the same library and backends as this one. */
    public static List<String> jvmFlags() {
        List<String> flags = new ArrayList<>(List.of(
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                "-Xmx" + Runtime.getRuntime().maxMemory() / (1 << 20) + "m"));
        for (String name : List.of("vqhull.backend", "vqhull.library")) {
            Optional.ofNullable(System.getProperty(name)).ifPresent(value -> flags.add("-D" + name + "=" + value));
        }
        return flags;
    }

    public static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Runs a program to its end, with its standard error in {@code log}. Throws unless it succeeds. */
    public static Process run(ProcessBuilder builder, Path log) throws IOException, InterruptedException {
        Process process = builder.redirectError(log.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            throw failure(process, log);
        }
        return process;
    }

    /** Ends the process if need be, and describes its failure by its exit code and what it complained of. */
    static IOException failure(Process process, Path log) throws IOException, InterruptedException {
        if (!process.waitFor(1, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return new IOException("gave no answer in " + PATIENCE_MINUTES + " minutes");
        }
        String complaint = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> line.matches("\\S.*") && !line.startsWith("WARNING")) // nor a stack trace's frames
                .limit(COMPLAINT_LINES)
                .map(line -> "; " + line)
                .collect(Collectors.joining());
        int code = process.exitValue();
        return new IOException((code > 128 ? "crashed with signal " + (code - 128) : "exit code " + code) + complaint);
    }
}
