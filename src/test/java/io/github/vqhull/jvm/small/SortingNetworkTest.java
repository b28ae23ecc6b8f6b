package io.github.vqhull.jvm.small;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A faulty network would give no wrong hull, since the order is checked afterwards. It would only be slow. */
class SortingNetworkTest {
    @Test
    void sortsEverySize() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 0; size <= SortingNetwork.MAX_SIZE; size++) {
            for (int round = 0; round < 50; round++) {
                long[] values = (round % 2 == 0 ? random.longs(size + 1) : random.longs(size + 1, -1, 1)).toArray();
                long[] expected = values.clone();
                Arrays.sort(expected, 0, size);
                SortingNetwork.sort(values, size);
                assertThat(values).isEqualTo(expected);
            }
        }
    }
}
