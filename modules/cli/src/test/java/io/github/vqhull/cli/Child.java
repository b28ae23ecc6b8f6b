package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the command in a process of its own. */
final class Child {
    private Child() {}

    /** Returns a shell script in which {@code "$@"} is the command with a heap of 128 MB. */
    static ProcessBuilder script(String script, String... javaFlags) {
        List<String> words = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c", script, "bash"));
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-Xmx128m", "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED"));
        words.addAll(List.of(javaFlags));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return new ProcessBuilder(words);
    }

    /** The time limit only keeps a hang from stopping the build. */
    static Run run(ProcessBuilder command, Path folder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("vqhull", ".out");
        Path err = Files.createTempFile("vqhull", ".err");
        Process process = command.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(20, TimeUnit.MINUTES))
                    .as("the command ends")
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), new String(Files.readAllBytes(err), UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
