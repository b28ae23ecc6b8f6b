package io.github.vqhull.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaplTest {
    @TempDir
    Path powercap;

    private Path zone(String folder, String name, long microjoules) throws IOException {
        Path zone = Files.createDirectories(powercap.resolve(folder));
        Files.writeString(zone.resolve("name"), name + "\n");
        Files.writeString(zone.resolve("max_energy_range_uj"), "100000000\n");
        return Files.writeString(zone.resolve("energy_uj"), microjoules + "\n");
    }

    @Test
    void packagesAreSummedAndNothingIsCountedTwice() throws IOException {
        String[][] zones = {
            {"intel-rapl:0", "package-0"},
            {"intel-rapl:1", "package-1"},
            {"intel-rapl:0:0", "core"},
            {"intel-rapl:2", "psys"},
            {"intel-rapl-mmio:0", "package-0"}
        };
        Files.createDirectory(powercap.resolve("intel-rapl"));
        for (String[] zone : zones) {
            zone(zone[0], zone[1], 1_000_000);
        }
        try (Rapl rapl = Rapl.open(powercap)) {
            for (String[] zone : zones) {
                zone(zone[0], zone[1], 4_000_000);
            }
            assertThat(rapl.joules()).isEqualTo(6);
            assertThat(rapl.describe()).contains("2 package");
        }
    }

    @Test
    void aCounterMayWrapAgainAndAgain() throws IOException {
        Path counter = zone("intel-rapl:0", "package-0", 90_000_000);
        try (Rapl rapl = Rapl.open(powercap)) {
            Files.writeString(counter, "20000000");
            assertThat(rapl.joules()).isEqualTo(30);
            Files.writeString(counter, "5000000");
            assertThat(rapl.joules()).isEqualTo(115);
        }
    }

    @Test
    void idlePowerIsSubtractedForAsLongAsTheWorkTook() throws Exception {
        Path counter = zone("intel-rapl:0", "package-0", 0);
        try (Rapl rapl = Rapl.open(powercap)) {
            rapl.setIdlePower(50, 10);
            Stopwatch watch = new Stopwatch(rapl, 1);
            watch.time(() -> Files.writeString(counter, "40000000"));
            assertThat(watch.joules()).isCloseTo(40 - 5 * watch.seconds(), within(1e-9));
            assertThat(rapl.joulesAboveIdle(0, 2)).isEqualTo(30);
        }
    }

    @Test
    void withoutCountersThereIsNoFigureAndAReason() throws InterruptedException {
        try (Rapl rapl = Rapl.open(powercap.resolve("missing"))) {
            rapl.measureIdlePower(Duration.ofDays(1));
            assertThat(rapl.joules()).isNaN();
            assertThat(rapl.describe()).isEqualTo("not measured: this machine has no RAPL counters");
        }
    }

    @Test
    void oneUnreadablePackageVoidsTheFigure() throws IOException {
        zone("intel-rapl:0", "package-0", 0);
        Files.delete(zone("intel-rapl:1", "package-1", 0));
        try (Rapl rapl = Rapl.open(powercap)) {
            assertThat(rapl.joules()).isNaN();
            assertThat(rapl.describe()).contains("cannot be read", "intel-rapl:1");
        }
    }
}
