package io.github.vqhull.cli.input.binary;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.source.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
    private static final int COUNT = 400_001;
    private static final VqHull ENGINE = VqHull.builder().threads(1).build();

    private final ByteBuffer bytes = ByteBuffer.allocate(7 + 21 * COUNT).order(ByteOrder.nativeOrder());

    @TempDir
    Path folder;

    private Optional<Hull> hullInBlocks(Records records, int threads) throws IOException {
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("a"), bytes.array()))) {
            return records.hullInBlocks(channel, ENGINE, threads, new Progress(System.err, false, Duration.ZERO));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void blocksGiveTheIndicesOfTheWhole(int threads) throws IOException {
        Random random = new Random(threads);
        double[] xy = new double[2 * COUNT];
        for (int i = 0; i < xy.length; i++) {
            int value = i == xy.length - 1 ? 1000 : random.nextInt(400); // with repeats, and a vertex at the very end
            xy[i] = value;
            bytes.putInt(7 + 21 * (i / 2) + 4 * (i % 2), value);
        }
        Hull hull = hullInBlocks(new Records(JAVA_INT_UNALIGNED, 7, 11, 21, COUNT), threads)
                .orElseThrow();
        assertThat(hull.indices())
                .contains(COUNT - 1)
                .isEqualTo(ENGINE.hull(Points.interleaved(xy)).indices());
    }

    @Test
    void badValuesAndManyVerticesAreLeftToTheMapping() throws IOException {
        Records records = new Records(JAVA_DOUBLE_UNALIGNED, 0, 8, 16, COUNT);
        assertThat(hullInBlocks(records, 2)).isPresent();
        bytes.putDouble(16 * (COUNT - 1), Double.NaN);
        assertThat(hullInBlocks(records, 2)).isEmpty();
        for (int i = 0; i < COUNT; i++) {
            bytes.putDouble(i).putDouble((double) i * i);
        }
        assertThat(hullInBlocks(records, 2)).isEmpty();
    }
}
