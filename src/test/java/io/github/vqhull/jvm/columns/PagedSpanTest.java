package io.github.vqhull.jvm.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentVertices;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagedSpanTest {
    private static final int SIDE = 600_011; // a prime, and more than a page

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void quickhullWorksAcrossPages(boolean quickhullOnly) {
        // Points of a parabola, out of order and each twice. All are vertices, and the lower index tells x.
        PointList list = new PointList(0, 2);
        for (long i = 0; i < 2 * SIDE; i++) {
            long x = i * 400 % SIDE;
            list.add((double) x, (double) (x * (SIDE - x)), i < SIDE ? SIDE + x : x);
        }

        new Quickhull(ScalarLoops.INSTANCE, quickhullOnly, 3).reduce(list);
        Vertices hull = list.vertices();

        assertThat(hull).isInstanceOf(PagedSpan.View.class);
        for (Vertices form : new Vertices[] {
            hull, SegmentVertices.of(hull), PointList.of(hull).vertices()
        }) {
            assertThat(form.size()).isEqualTo(SIDE);
            assertThat(LongStream.range(0, SIDE)
                            .filter(i -> form.index(i) != i
                                    || form.x(i) != (double) i
                                    || form.y(i) != (double) (i * (SIDE - i)))
                            .findFirst())
                    .isEmpty();
        }
    }
}
