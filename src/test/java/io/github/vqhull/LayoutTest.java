package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.channels.FileChannel.MapMode.READ_ONLY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every layout gives the hull of the same values as doubles, in each kind of call. */
@Tag("contract")
class LayoutTest {
    private final List<VqHull> engines = Engines.on(3);

    @Test
    void doublesAreReadInEveryLayout() {
        checkAllSizes(JAVA_DOUBLE, value -> value);
    }

    @Test
    void floatsAreExactUpToTheirLargest() {
        checkAllSizes(JAVA_FLOAT, value -> (float) (value * Float.MAX_VALUE));
        check(JAVA_FLOAT, Family.NEAR_LINE.cloud(5000).map(value -> (float) value));
    }

    @Test
    void subnormalFloatsAreNotFlushedToZero() {
        check(JAVA_FLOAT, Family.DISK.cloud(5000).map(value -> (float) (value * Float.MIN_NORMAL)));
    }

    @Test
    void intsAreExactOverTheirWholeRange() {
        checkAllSizes(JAVA_INT, value -> (int) (value * 1.1 * Integer.MAX_VALUE));
        check(JAVA_INT, Family.NEAR_LINE.cloud(5000).map(value -> (int) ((2 * value - 1) * Integer.MAX_VALUE)));
    }

    @Test
    void intsThatNoFloatCanTellApartAreExact() {
        check(JAVA_INT, Family.DISK.cloud(50_000).map(value -> (int) (2_000_000_000 + 200 * value)));
    }

    @Test
    void aMappedFileIsReadAndTheHullOutlivesIt(@TempDir Path folder) throws IOException {
        Cloud cloud = Family.DISK.cloud(100_000);
        long bytes = 8L * cloud.size();
        byte[] columns = new byte[(int) (2 * bytes)];
        MemorySegment.ofArray(columns).copyFrom(MemorySegment.ofArray(cloud.x));
        MemorySegment.ofArray(columns).asSlice(bytes).copyFrom(MemorySegment.ofArray(cloud.y));
        Path file = Files.write(folder.resolve("points"), columns);
        for (VqHull engine : engines) {
            Hull hull;
            try (FileChannel channel = FileChannel.open(file);
                    Arena arena = Arena.ofShared()) {
                MemorySegment mapped = channel.map(READ_ONLY, 0, 2 * bytes, arena);
                hull = engine.hull(Points.of(mapped.asSlice(0, bytes), mapped.asSlice(bytes)));
            }
            cloud.check(hull, engine);
        }
    }

    @Test
    void aSinglePointMayHaveAnyStride() {
        Points point = Points.strided(MemorySegment.ofArray(new int[] {3, 4}), JAVA_INT, 0, 4, Long.MAX_VALUE, 1);
        for (VqHull engine : engines) {
            assertThat(engine.hull(point).ys()).containsExactly(4);
        }
    }

    private void checkAllSizes(ValueLayout type, DoubleUnaryOperator toType) {
        for (int size = 0; size <= 40; size++) {
            check(type, Family.DISK.cloud(size).map(toType));
        }
        check(type, Family.CIRCLE.cloud(5003).map(toType));
        check(type, Family.DISK.cloud(300_007).map(toType));
    }

    private void check(ValueLayout type, Cloud cloud) {
        int cut = Math.min(cloud.size() / 3, 1001);
        Cloud head = cloud.slice(0, cut);
        Cloud tail = cloud.slice(cut, cloud.size());
        for (Layout layout : Layout.of(type)) {
            try (Arena arena = Arena.ofConfined()) {
                Points points = layout.store(cloud, arena);
                for (VqHull engine : engines) {
                    String how = layout + " by " + engine;
                    cloud.check(engine.hull(points), how);

                    List<Hull> groups = engine.hulls(points, new long[] {0, cut, cloud.size()});
                    head.check(groups.get(0), how);
                    tail.check(groups.get(1), cut, how);

                    HullAccumulator running = engine.accumulator();
                    running.add(points.slice(0, cut)).add(points.slice(cut, cloud.size()));
                    cloud.check(running.hull(), how);
                }
            }
        }
    }
}
