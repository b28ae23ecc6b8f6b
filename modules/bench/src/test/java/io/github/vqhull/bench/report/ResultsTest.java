package io.github.vqhull.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private final Results results = new Results();
    private final Section section = new Section("few", "disk");

    private Timing timing(String name, Side.Role role, double... seconds) {
        Timing timing = new Timing(name, role, 1, 1_000_000);
        for (double run : seconds) {
            timing.add(run, Double.NaN);
        }
        section.timings().add(timing);
        return timing;
    }

    @BeforeEach
    void fill() {
        results.setting().put("Machine", "R&D <box>");
        results.suites().put("few", "Few.");
        results.sections().add(section);
        timing("One read", Side.Role.READ, 0.010, 0.010);
        timing("VQhull", Side.Role.VQHULL, 0.019, 0.021);
        timing("Peer", Side.Role.PEER, 0.1).mark(Timing.Outcome.WRONG, "a | b\n<c>");
        section.add("first", 2, Figure.Unit.READS, Target.atMost(2));
        section.add("second", 2, Figure.Unit.READS, Target.under(2));
        section.add("third", Double.NaN, Figure.Unit.TIMES, Target.atLeast(1));
    }

    @Test
    void theTablesGiveEachTargetItsVerdictAndHideEnergyThatWasNotMeasured() {
        assertThat(results.markdown())
                .contains(
                        "Targets: 1 met, 1 missed, 1 not measured",
                        "| disk | first | 2.00 reads | at most 2 reads | met |",
                        "| disk | second | 2.00 reads | under 2 reads | missed |",
                        "| disk | third |  | at least 1× | not measured |",
                        "| disk | 1,000,000 | VQhull | 1 | 2 | 19.0 ms | 20.0 ms | 21.0 ms | 1.90 | exact |",
                        "| wrong: a \\| b \\<c\\> |")
                .doesNotContain("Joules", "NaN");
    }

    @Test
    void onlyOurOwnWrongAnswerIsAFault() {
        assertThat(results.faults()).isEmpty();
        section.timings().get(1).mark(Timing.Outcome.WRONG, "off by one");
        assertThat(results.faults()).isEqualTo(List.of("few, disk: VQhull: off by one"));
    }

    @Test
    void theSavedFilesHoldTheRunsAndAWellFormedChart(@TempDir Path folder) throws Exception {
        results.save(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("results.md", "results.json", "results.svg");
        assertThat(Files.readString(folder.resolve("results.json")))
                .contains("\"seconds\" : [ 0.019, 0.021 ]", "\"value\" : null", "\"verdict\" : \"missed\"")
                .doesNotContain("NaN");
        String words = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("results.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(words).contains("R&D <box>", "VQhull\n\n52.6", "Peer\n\n10.0 †");
    }
}
