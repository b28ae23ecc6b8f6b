package io.github.vqhull.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.filter.Copier;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.jvm.vector.VectorSupport;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.segments.SegmentSpan;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the tests of the contract do not reach: memory, the state of a stream, and input that changes. */
class JavaKernelTest {
    private static final Settings AUTO = new Settings(false, 1, false);

    static List<Kernel> kernels() {
        return List.of(JavaKernel.scalar(), ((Probe.Ready) VectorSupport.probe()).kernel());
    }

    @Test
    void inputWithFewVerticesIsNotCopied() {
        int count = 2_000_000;
        SplittableRandom random = new SplittableRandom(4);
        double[] gaussian =
                random.doubles(count).map(_ -> random.nextGaussian()).toArray();
        double[] uniform = random.doubles(count).toArray();
        double[] digits = random.ints(count, 0, 10).asDoubleStream().toArray();
        double[] rising = LongStream.range(0, count).asDoubleStream().toArray();
        for (SegmentSource points : List.of(
                source(gaussian, uniform),
                source(rising, gaussian),
                source(digits, digits),
                source(new double[count], rising))) {
            assertThat(bytesAllocatedBy(() -> JavaKernel.scalar().hull(points, AUTO)))
                    .isLessThan(2L * count);
        }
    }

    /** Arrays are read where they lie only if both slices start at the same slot. They end with the arrays. */
    @ParameterizedTest
    @MethodSource("kernels")
    void slicesOfArraysAreReadFromTheirOwnStarts(Kernel kernel) {
        int count = 1 << 15;
        long[] corners = {77, count - 1, 0, 20_000};
        for (int yStart : new int[] {3, 4}) {
            SplittableRandom random = new SplittableRandom(5);
            double[] x = random.doubles(3 + count, -1, 1).toArray();
            double[] y = random.doubles(yStart + count, -1, 1).toArray();
            for (int k = 0; k < corners.length; k++) {
                x[3 + (int) corners[k]] = k < 2 ? -1 : 1;
                y[yStart + (int) corners[k]] = k % 3 == 0 ? -1 : 1;
            }
            MemorySegment xs = MemorySegment.ofArray(x).asSlice(3L * Double.BYTES);
            MemorySegment ys = MemorySegment.ofArray(y).asSlice((long) yStart * Double.BYTES);

            Vertices hull =
                    kernel.hull(new SegmentSource(xs, ys, SegmentSource.Type.FLOAT64, Double.BYTES, count), AUTO);

            assertThat(LongStream.range(0, hull.size()).map(hull::index).toArray())
                    .isEqualTo(corners);
        }
    }

    @Test
    void aBatchAllocatesLittleBeyondItsResult() {
        SplittableRandom random = new SplittableRandom(7);
        SegmentSource points = source(
                random.doubles(Kernel.BATCH_POINTS).toArray(),
                random.doubles(Kernel.BATCH_POINTS).toArray());
        int groups = Kernel.BATCH_POINTS / 3;
        long[] offsets = LongStream.rangeClosed(0, groups).map(g -> 3 * g).toArray();
        Runnable call = () -> JavaKernel.scalar().hulls(points, offsets, 0, groups, AUTO);
        call.run(); // loads the classes
        long result = groups * (3L * PointSpan.POINT_BYTES + Integer.BYTES);
        long smallestObject = 16;
        assertThat(bytesAllocatedBy(call)).isBetween(result, result + groups * smallestObject);
    }

    @Test
    void circleInPlaceNeedsUnderATenthOfItsSize() {
        SegmentSource circle = circle(2_000_000);
        assertThat(bytesAllocatedBy(() -> JavaKernel.scalar().hullInPlace(circle, SegmentSpan::behind, AUTO)))
                .isLessThan(16 * circle.count() / 10);
    }

    @Test
    void inputLargerThanTheRoomForItIsTakenInParts() {
        // A parabola of 1,000 vertices, over and over.
        double[] x = LongStream.range(0, 20_000).mapToDouble(i -> i % 1000).toArray();
        SegmentSource points = source(x, Arrays.stream(x).map(t -> -t * t).toArray());
        Quickhull quickhull = new Quickhull(ScalarLoops.INSTANCE, true, 1);

        PointList all = Copier.copyAll(ScalarLoops.INSTANCE, AUTO, quickhull, points, 0, 300);

        assertThat(all.size()).isLessThanOrEqualTo(2000);
        quickhull.reduce(all);
        assertThat(LongStream.range(0, all.size()).map(all.points()::index).toArray())
                .isEqualTo(LongStream.range(0, 1000).toArray());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void refusedBatchLeavesNoTraceInTheStream(Kernel kernel) {
        // The refused batch holds a large triangle, which would hide the later points if the stream remembered it.
        double[] x = new double[10_000];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> i % 3 == 0 ? 100 : -100);
        Arrays.setAll(y, i -> 100 * (i % 3 == 2 ? -1 : i % 3));
        y[9000] = Double.NaN;
        HullStream stream = kernel.stream(AUTO);
        stream.add(source(new double[] {0}, new double[] {0}), 0);

        assertThatThrownBy(() -> stream.add(source(x, y), 1))
                .isInstanceOfSatisfying(
                        NonFinitePoint.class, e -> assertThat(e.index()).isEqualTo(9000));
        stream.add(source(new double[] {1, 100}, new double[] {1, 0}), 1);

        Vertices hull = stream.hull();
        assertThat(LongStream.range(0, hull.size()).map(hull::index).toArray()).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void callsEndWhileAnotherThreadChangesTheCoordinates(Kernel kernel) throws InterruptedException {
        SegmentSource original = circle(150_000);
        double[] x = new double[(int) original.count()];
        double[] y = new double[x.length];
        SegmentSource points = source(x, y);
        AtomicBoolean done = new AtomicBoolean();
        Thread vandal = Thread.ofPlatform().start(() -> {
            double[] values = {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, 0, 0.5, -2};
            SplittableRandom random = new SplittableRandom(5);
            while (!done.get()) {
                int i = random.nextInt(x.length);
                double value = i % 64 == 0 ? values[random.nextInt(values.length)] : x[random.nextInt(x.length)];
                (random.nextBoolean() ? x : y)[i] = value;
            }
        });
        try {
            for (int trial = 0; trial < 12; trial++) {
                Settings settings = new Settings(trial % 2 == 0, 1 + trial % 3, true);
                points.x().copyFrom(original.x());
                points.y().copyFrom(original.y());
                assertThat(((JavaKernel) kernel).hullInPlace(points, SegmentSpan::behind, settings))
                        .isBetween(0L, points.count());
                assertThat(kernel.hull(points, settings).size()).isBetween(0L, points.count());
            }
        } finally {
            done.set(true);
            vandal.join();
        }
    }

    private static SegmentSource circle(int count) {
        double[] angles = new SplittableRandom(6).doubles(count, 0, 2 * Math.PI).toArray();
        return source(
                Arrays.stream(angles).map(Math::cos).toArray(),
                Arrays.stream(angles).map(Math::sin).toArray());
    }

    private static SegmentSource source(double[] x, double[] y) {
        return SegmentSource.ofDoubles(MemorySegment.ofArray(x), MemorySegment.ofArray(y));
    }

    private static long bytesAllocatedBy(Runnable call) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        call.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
