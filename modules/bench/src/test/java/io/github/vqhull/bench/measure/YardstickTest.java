package io.github.vqhull.bench.measure;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.cli.generate.Shape;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YardstickTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "17, 1", "8200, 1", "140001, 3"})
    void thePassesTouchEveryValueOnce(int size, int threads) {
        try (Columns points = Columns.generate(Shape.DISK, 1, size);
                Columns scaled = Columns.generate(Shape.DISK, 1, size)) {
            byte expected = 0;
            for (long at = 0; at < points.xs().byteSize(); at++) {
                expected ^= (byte) (points.xs().get(JAVA_BYTE, at) ^ points.ys().get(JAVA_BYTE, at));
            }
            assertThat(MemoryPass.read(points.xs(), points.ys(), threads)).isEqualTo(expected);

            MemoryPass.scale(scaled.xs(), scaled.ys(), 2, threads);
            assertThat(LongStream.range(0, size)
                            .filter(i -> scaled.x(i) != 2 * points.x(i) || scaled.y(i) != 2 * points.y(i)))
                    .isEmpty();
        }
    }

    @Test
    void theModelledTrafficOfDiskIsThePapers() {
        try (Columns points = Columns.generate(Shape.DISK, 1, 300_000)) {
            // The paper gives 7.2 GB for 10^8 points.
            assertThat((double) TrafficModel.bytes(points) / 300_000).isCloseTo(72, withinPercentage(2));
        }
    }
}
