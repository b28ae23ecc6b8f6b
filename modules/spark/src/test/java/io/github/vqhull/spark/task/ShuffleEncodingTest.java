package io.github.vqhull.spark.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.vqhull.measure.Ring;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShuffleEncodingTest {
    /** The example in docs/spark.md. Checkpoints hold such bytes, so they must stay readable. */
    private static final byte[] GOLDEN = HexFormat.of()
            .parseHex("01" + "03000000"
                    + "000000000000f0bf" + "0000000000000000"
                    + "000000000000e03f" + "0000000000000040"
                    + "000000000000f03f" + "0000000000000000");

    @Test
    void versionOneIsWrittenAndReadAsDocumented() {
        PartialHull group = new PlanarHull();
        group.add(1, 0);
        group.add(0.5, 1);
        group.add(0.5, 2);
        group.add(-1, 0);

        assertThat(ShuffleEncoding.encode(group.points())).isEqualTo(GOLDEN);
        assertThat(decoded(GOLDEN)).containsExactly(-1, 0, 0.5, 2, 1, 0);
    }

    /** Commit 2e29b22 serialized a group of these points to these bytes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.0 7                                   | 010100000000000000000000000000000000001c40
            1e-310 2 3 -4 3 -4                       | 01020000002be6708b681200000000000000000040000000000000084000000000000010c0
            0.1 0.2 -1e300 5 3 1e300 4 -2.5 0.3 0.1  | 01030000009c7500883ce437fe000000000000144000000000000008409c7500883ce4377e000000000000104000000000000004c0
            """)
    void bytesOfTheFirstReleaseAreReadAndStillWritten(String coordinates, String hex) {
        double[] xy = Arrays.stream(coordinates.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        PartialHull group = new PlanarHull();
        for (int i = 0; i < xy.length; i += 2) {
            group.add(xy[i], xy[i + 1]);
        }
        PartialHull restored = new PlanarHull();
        restored.addAll(ShuffleEncoding.decode(HexFormat.of().parseHex(hex)));

        assertThat(ShuffleEncoding.encode(group.points())).asHexString().isEqualToIgnoringCase(hex);
        assertThat(ShuffleEncoding.encode(restored.points())).asHexString().isEqualToIgnoringCase(hex);
    }

    @Test
    void emptyHullIsOnlyAHeader() {
        byte[] bytes = ShuffleEncoding.encode(new PlanarHull().points());

        assertThat(bytes).containsExactly(1, 0, 0, 0, 0);
        assertThat(decoded(bytes)).isEmpty();
    }

    @Test
    void onlyVerticesAreShuffled() {
        PartialHull group = new PlanarHull();
        for (int y = 0; y < 300; y++) {
            for (int x = 0; x < 300; x++) {
                group.add(x, y);
            }
        }

        assertThat(decoded(ShuffleEncoding.encode(group.points()))).containsExactly(0, 0, 0, 299, 299, 299, 299, 0);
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

    private static double[] decoded(byte[] bytes) {
        Ring points = ShuffleEncoding.decode(bytes);
        return LongStream.range(0, points.size())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(points.x(i), points.y(i)))
                .toArray();
    }
}
