package io.github.vqhull.jvm.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static final int POINTS = 500;

    private final AtomicLong clock = new AtomicLong();
    private final WarmUp warmUp = new WarmUp(1, 10, new AtomicLong(-1000L * POINTS), clock::get);

    /** Offers blocks to a vector loop that takes so long for each, and returns how many it got. */
    private int offer(int blocks, long nanos) {
        int taken = 0;
        for (int i = 0; i < blocks; i++) {
            if (warmUp.allows(POINTS)) {
                long start = warmUp.start();
                clock.addAndGet(nanos);
                warmUp.stop(start, POINTS);
                taken++;
            }
        }
        return taken;
    }

    @Test
    void aSlowLoopGetsOnlyTheTimeThatWasEarned() {
        assertThat(offer(1000, 100 * POINTS)).isZero();
        assertThat(offer(10_000, 100 * POINTS)).isEqualTo(100);
    }

    @Test
    void oneQuickCallEndsTheRationing() {
        assertThat(offer(1001, 9 * POINTS)).isEqualTo(1);
        assertThat(offer(50, 100 * POINTS)).isEqualTo(50);
    }

    @Test
    void aClockThatStandsStillProvesNothing() {
        assertThat(offer(1001, 0)).isEqualTo(1);
        assertThat(offer(50, 100 * POINTS)).isEqualTo(1);
    }

    @Test
    void aSuspendedProcessIsNotChargedForItsSleep() {
        assertThat(offer(1001, 1_000_000_000_000L)).isEqualTo(1);
        assertThat(offer((int) (WarmUp.LOADING_NANOS / POINTS), 100 * POINTS)).isEqualTo(1);
    }
}
