package io.github.vqhull.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class BusyThreadsTest {
    private static final BusyThreads BEFORE = new BusyThreads(Map.of("caller", 100.0, "compiler", 50.0));

    @Test
    void twoSecondsAloneAndThreeTogetherAreAQuarterSerial() {
        BusyThreads after = new BusyThreads(Map.of("caller", 105.0, "new worker", 3.0, "compiler", 50.5));
        assertThat(after.serialFractionSince(BEFORE, 5, 2)).isEqualTo(0.25);
    }

    @Test
    void aLargerTeamThatWaitsForOneThreadGivesTheSameMeasure() {
        BusyThreads after = new BusyThreads(Map.of("caller", 104.0, "a", 2.0, "b", 2.0));
        assertThat(after.serialFractionSince(BEFORE, 4, 3)).isEqualTo(0.25);
    }

    @Test
    void withoutAnAccountNothingIsClaimed() {
        BusyThreads none = new BusyThreads(Map.of());
        assertThat(none.serialFractionSince(none, 1, 2)).isNaN();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void linuxKeepsTheAccount() {
        assertThat(BusyThreads.now().seconds().values()).anyMatch(seconds -> seconds > 0);
    }
}
