package io.github.vqhull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The inputs from public reports against other hull libraries, with answers computed in integer arithmetic. */
final class SharedCases {
    private SharedCases() {}

    /** Returns the files of answers. */
    static List<Path> answers() throws IOException {
        Path folder = Path.of(System.getProperty("vqhull.root", "."), "src/test/resources/cases");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".hull"))
                    .sorted()
                    .toList();
        }
    }

    static Cloud input(Path answer) throws IOException {
        Path file = points(answer);
        return new Cloud(file.getFileName().toString(), column(file, 0), column(file, 1));
    }

    static Path points(Path answer) {
        return answer.resolveSibling(answer.getFileName().toString().replace(".hull", ".txt"));
    }

    static double[] column(Path file, int column) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+", -1)[column]))
                .toArray();
    }
}
