package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.nio.channels.FileChannel.MapMode.READ_WRITE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("long")
class HugeInputTest {
    private static final long PAST = 1L << 31;

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#backends")
    void verticesPastTwoToThe31stAreFound(Backend backend, @TempDir Path folder) throws IOException {
        VqHull engine = VqHull.builder().backend(backend).build();
        try (FileChannel file = FileChannel.open(folder.resolve("points"), CREATE_NEW, SPARSE, READ, WRITE);
                Arena arena = Arena.ofShared()) {
            // Point i is floats i and i + 1, which halves the file. So a value v among zeros makes (0, v) and (v, 0).
            long count = PAST + 100;
            MemorySegment floats = file.map(READ_WRITE, 0, (count + 1) * Float.BYTES, arena);
            Points points = Points.strided(floats, JAVA_FLOAT, 0, Float.BYTES, Float.BYTES, count);
            floats.setAtIndex(JAVA_FLOAT, 1, 1);
            floats.setAtIndex(JAVA_FLOAT, 3, -1);
            floats.setAtIndex(JAVA_FLOAT, PAST + 10, 5);
            floats.setAtIndex(JAVA_FLOAT, PAST + 20, -5);
            long[] diamond = {PAST + 20, PAST + 9, PAST + 10, PAST + 19};

            assertThat(engine.hull(points).indices()).containsExactly(diamond);
            long[] offsets = {PAST - 10, count};
            assertThat(engine.hulls(points, offsets).getFirst().indices()).containsExactly(diamond);

            floats.setAtIndex(JAVA_FLOAT, PAST + 51, Float.NaN);
            assertRefusedAt(PAST + 50, () -> engine.hull(points));
        }
    }
}
