package io.github.vqhull.jvm.small;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.vector.VectorSupport;
import io.github.vqhull.kernel.ArraySource;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each shortcut has an exact path behind it, so the tests of the contract would pass even if it did nothing. */
class ShortcutsTest {
    private static final int POINTS = 2000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] x = random.doubles(POINTS, 431_000, 431_020).toArray();
    private final double[] y = random.doubles(POINTS, -5_412_010, -5_412_000).toArray();

    @Test
    void lanesSettleGroupsOfMixedSizesInGeneralPosition() {
        Lanes lanes = VectorSupport.lanes();
        assumeTrue(lanes != null, "the vectors are too short for lanes");
        long[] offsets = LongStream.iterate(0, offset -> offset + random.nextInt(3, Lanes.MAX_POINTS + 1))
                .limit(2L * lanes.width() + 1)
                .toArray();
        Window window = new Window(ScalarLoops.INSTANCE, false, offsets, 0, offsets.length - 1);
        window.read(ArraySource.of(x, y, POINTS), offsets, 0, offsets.length - 1);

        new LaneQueue(lanes).solve(window);

        assertThat(Arrays.stream(window.sizes)).hasSize(offsets.length - 1).allMatch(size -> size >= 3);
    }

    @Test
    void theOctagonLeavesFewPointsOfARectangle() {
        assertThat(new OctagonFilter().survivors(x, y, 0, POINTS, new long[POINTS]))
                .isBetween(4, POINTS / 10);
    }

    @Test
    void keysAloneSortAGridFarFromTheOrigin() {
        long[] keys = new long[SortingNetwork.MAX_SIZE];
        Arrays.setAll(x, i -> Math.rint(x[i]));
        Arrays.setAll(y, i -> Math.rint(y[i]));
        Arrays.setAll(keys, i -> Keys.of(x[i] - x[0], y[i] - y[0], i));
        long[] exact = keys.clone();

        Arrays.sort(keys);
        Keys.sortExactly(x, y, exact, exact.length);

        assertThat(keys).isEqualTo(exact);
    }
}
