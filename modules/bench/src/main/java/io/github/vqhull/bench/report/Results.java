package io.github.vqhull.bench.report;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a run has found so far.
 *
 * @param setting the machine and the options, in the order in which they are shown
 * @param suites the name and the description of each suite that was chosen
 */
public record Results(Map<String, String> setting, Map<String, String> suites, List<Section> sections) {
    public Results() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    public List<String> faults() {
        return sections.stream().flatMap(section -> section.faults().stream()).toList();
    }

    public String markdown() {
        return Markdown.of(this);
    }

    /** Replaces each of the three files whole, so that a run that is cut short leaves what it had found. */
    public void save(Path folder) throws IOException {
        replace(folder.resolve("results.md"), markdown());
        replace(folder.resolve("results.json"), Json.of(this));
        replace(folder.resolve("results.svg"), Chart.of(this));
    }

    private static void replace(Path file, String text) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        Files.move(Files.writeString(draft, text), file, ATOMIC_MOVE);
    }
}
