package io.github.vqhull.bench;

import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.ProcFiles;
import io.github.vqhull.bench.measure.Rapl;
import io.github.vqhull.bench.report.Numbers;
import io.github.vqhull.bench.suite.Plan;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a reader needs to know to judge the figures. */
final class Setting {
    private Setting() {}

    static Map<String, String> describe(Plan plan, Rapl rapl) {
        VqHull engine = VqHull.builder().build();
        double memory = ProcFiles.totalBytes();
        Map<String, String> setting = new LinkedHashMap<>();
        setting.put(
                "Machine",
                ProcFiles.processor().orElse(System.getProperty("os.arch")) + ", "
                        + Runtime.getRuntime().availableProcessors() + " processors, "
                        + (Double.isNaN(memory) ? "" : Math.round(memory / (1 << 30)) + " GiB, ")
                        + System.getProperty("os.name") + ", Java "
                        + Runtime.version().feature());
        setting.put("Backend", engine.backend() + ", " + engine.instructionSet());
        setting.put("Huge pages", ProcFiles.hugePageMode().orElse("not available"));
        setting.put("Energy", rapl.describe());
        String caveat = plan.points() == Plan.FULL_POINTS
                ? ""
                : ". The targets are set for " + Numbers.count(Plan.FULL_POINTS) + ", so the verdicts are only a guide";
        setting.put("Points", Numbers.count(plan.points()) + ", from seed " + plan.seed() + caveat);
        setting.put("Date", LocalDate.now(ZoneOffset.UTC).toString());
        return setting;
    }
}
