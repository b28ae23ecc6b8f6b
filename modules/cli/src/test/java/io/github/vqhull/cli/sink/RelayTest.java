package io.github.vqhull.cli.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayTest {
    private static final int LOADS = 5;

    private final List<Integer> delivered = new ArrayList<>();

    /** Every part from the faulty one on fails, after its second load. */
    private void run(int threads, long bytes, int faulty, boolean atTheSink) throws IOException {
        Relay.run(Relay.each(IntStream.range(0, 300).boxed().toList()), threads, () -> (part, lane) -> {
            for (int i = 0; i < LOADS; i++) {
                int number = LOADS * part + i;
                boolean fails = part >= faulty && i == 2;
                if (fails && !atTheSink) {
                    throw new IOException("part " + part);
                }
                lane.pass(bytes, () -> {
                    if (fails) {
                        throw new IOException("part " + part);
                    }
                    delivered.add(number);
                });
            }
        });
    }

    /** No heap has room for a load of 2^50 bytes, so with those every thread must wait for its turn. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "8, 0", "1, 1125899906842624", "2, 1125899906842624", "8, 1125899906842624"})
    void loadsAndTheFirstErrorComeInOrder(int threads, long bytes) throws IOException {
        run(threads, bytes, 300, false);
        assertThat(delivered).isEqualTo(IntStream.range(0, 300 * LOADS).boxed().toList());
        for (boolean atTheSink : new boolean[] {false, true}) {
            delivered.clear();
            assertThatThrownBy(() -> run(threads, bytes, 200, atTheSink)).hasMessage("part 200");
            assertThat(delivered)
                    .isEqualTo(IntStream.range(0, 200 * LOADS + 2).boxed().toList());
        }
    }
}
