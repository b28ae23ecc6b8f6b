package io.github.vqhull.spark.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class ShuffleEncodingTest {
    /** The example in docs/spark.md. Checkpoints hold such bytes, so they must stay readable. */
    private static final byte[] GOLDEN = HexFormat.of()
            .parseHex("01" + "03000000"
                    + "000000000000f0bf" + "0000000000000000"
                    + "000000000000e03f" + "0000000000000040"
                    + "000000000000f03f" + "0000000000000000");

    @Test
    void versionOneIsWrittenAndReadAsDocumented() {
        Hull hull = Hull.of(new double[] {1, 0.5, 0.5, -1}, new double[] {0, 1, 2, 0});

        assertThat(ShuffleEncoding.encode(hull)).isEqualTo(GOLDEN);
        assertThat(ShuffleEncoding.decode(GOLDEN)).containsExactly(-1, 0, 0.5, 2, 1, 0);
    }

    @Test
    void emptyHullIsOnlyAHeader() {
        byte[] bytes = ShuffleEncoding.encode(TaskEngine.get().accumulator().hull());

        assertThat(bytes).containsExactly(1, 0, 0, 0, 0);
        assertThat(ShuffleEncoding.decode(bytes)).isEmpty();
    }

    @Test
    void onlyVerticesAreShuffled() {
        HullAccumulator group = TaskEngine.get().accumulator();
        for (int y = 0; y < 300; y++) {
            for (int x = 0; x < 300; x++) {
                group.add(x, y);
            }
        }

        assertThat(ShuffleEncoding.decode(ShuffleEncoding.encode(group.hull())))
                .containsExactly(0, 0, 0, 299, 299, 299, 299, 0);
    }

    @Test
    void anotherVersionIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShuffleEncoding.decode(new byte[] {2}))
                .withMessageContaining("version 2");
    }

    @Test
    void everyOtherLengthIsRefused() {
        for (int length = 0; length < 2 * GOLDEN.length; length++) {
            byte[] bytes = Arrays.copyOf(GOLDEN, length);
            if (length != GOLDEN.length) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> ShuffleEncoding.decode(bytes))
                        .withMessageContaining("damaged");
            }
        }
    }

    @Test
    void hullTooLargeForSparkIsRefusedWithItsSize() {
        assertThatIllegalStateException()
                .isThrownBy(() -> VertexBytes.allocate(5, 1L << 27))
                .withMessageContaining("134217728 vertices");
    }
}
