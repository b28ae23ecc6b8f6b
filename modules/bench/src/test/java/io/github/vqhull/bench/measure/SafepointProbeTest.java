package io.github.vqhull.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafepointProbeTest {
    @Test
    void theLogIsFoundInAFolderWithASpace(@TempDir Path parent) throws Exception {
        SafepointProbe probe = new SafepointProbe(Files.createDirectory(parent.resolve("two words")));
        assertThat(probe.longestMilliseconds()).isNaN();

        assertThat(probe.during(() -> "result")).isEqualTo("result");

        assertThat(probe.longestMilliseconds()).isPositive();
    }
}
