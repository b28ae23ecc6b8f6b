package io.github.vqhull.jvm.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.SegmentVertices;
import io.github.vqhull.kernel.Vertices;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small pages stand in for those of a list of billions of points. */
class PagedSpanTest {
    private static final int SIDE = 20_011;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void quickhullWorksAcrossPages(boolean quickhullOnly) {
        // Points of a parabola, out of order and each twice. All are vertices, and the lower index tells x.
        PagedSpan points = new PagedSpan(SIDE, 7);
        for (long i = 0; i < 2 * SIDE; i++) {
            points = i == SIDE ? points.resized(2 * SIDE) : points;
            long x = i * 400 % SIDE;
            points.set(i, (double) x, (double) (x * (SIDE - x)), i < SIDE ? SIDE + x : x);
        }

        Vertices hull = points.first(new Quickhull(ScalarLoops.INSTANCE, quickhullOnly, 1).solve(points, 2 * SIDE));

        for (Vertices form : new Vertices[] {
            hull, SegmentVertices.of(hull), PointList.of(hull).vertices()
        }) {
            long[] expected = LongStream.range(0, SIDE).toArray();
            assertThat(LongStream.range(0, form.size()).map(form::index).toArray())
                    .isEqualTo(expected);
            assertThat(LongStream.of(expected))
                    .allMatch(i -> form.x(i) == (double) i && form.y(i) == (double) (i * (SIDE - i)));
        }
    }
}
