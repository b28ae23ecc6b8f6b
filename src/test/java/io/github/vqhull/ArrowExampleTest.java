package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.Float8Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Apache Arrow vectors reach every backend without a copy. */
class ArrowExampleTest {
    private final Cloud cloud = Family.DISK.cloud(100_000).map(value -> (float) value);

    /** Views a vector's values. The vector must have no nulls, and stay open while the view is in use. */
    private static MemorySegment values(BaseFixedWidthVector vector) {
        return MemorySegment.ofAddress(vector.getDataBufferAddress())
                .reinterpret((long) vector.getValueCount() * vector.getTypeWidth());
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void twoColumnsOfDoublesAreReadInPlace(VqHull engine) {
        try (BufferAllocator allocator = new RootAllocator();
                Float8Vector x = new Float8Vector("x", allocator);
                Float8Vector y = new Float8Vector("y", allocator)) {
            for (int i = 0; i < cloud.size(); i++) {
                x.setSafe(i, cloud.x[i]);
                y.setSafe(i, cloud.y[i]);
            }
            x.setValueCount(cloud.size());
            y.setValueCount(cloud.size());

            Points points = Points.of(values(x), values(y));
            cloud.check(engine.hull(points), engine);

            x.set(777, -9); // a copy would not see this
            assertThat(engine.hull(points).index(0)).isEqualTo(777);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void interleavedFloatsAreReadInPlace(VqHull engine) {
        try (BufferAllocator allocator = new RootAllocator();
                Float4Vector xy = new Float4Vector("xy", allocator)) {
            for (int i = 0; i < 2 * cloud.size(); i++) {
                xy.setSafe(i, (float) (i % 2 == 0 ? cloud.x : cloud.y)[i / 2]);
            }
            xy.setValueCount(2 * cloud.size());

            cloud.check(engine.hull(Points.strided(values(xy), JAVA_FLOAT, 0, 4, 8, cloud.size())), engine);
        }
    }
}
