package io.github.vqhull.bench.input;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import io.github.vqhull.Points;
import io.github.vqhull.cli.generate.Shape;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Points as two native columns of doubles, on huge pages. */
public record Columns(Arena arena, MemorySegment xs, MemorySegment ys) implements AutoCloseable {
    public static final int POINT_BYTES = 2 * Double.BYTES;

    @SuppressWarnings("MustBeClosedChecker") // close() closes the arena
    public static Columns allocate(long size) {
        Arena arena = Arena.ofShared();
        long bytes = size * Double.BYTES;
        return new Columns(arena, HugePages.allocate(arena, bytes), HugePages.allocate(arena, bytes));
    }

    public static Columns generate(Shape shape, long seed, long size) {
        Columns all = allocate(size);
        Team.run(size, (from, to) -> shape.fill(seed, size, from, part(all.xs, from, to), part(all.ys, from, to)));
        return all;
    }

    public long size() {
        return xs.byteSize() / Double.BYTES;
    }

    public double x(long i) {
        return xs.getAtIndex(JAVA_DOUBLE, i);
    }

    public double y(long i) {
        return ys.getAtIndex(JAVA_DOUBLE, i);
    }

    public void set(long i, double x, double y) {
        xs.setAtIndex(JAVA_DOUBLE, i, x);
        ys.setAtIndex(JAVA_DOUBLE, i, y);
    }

    /** A read-only view, so that a hull that wrote to its input could not go unseen. */
    public Points points() {
        return Points.of(xs.asReadOnly(), ys.asReadOnly());
    }

    public double[] xArray(long from, long to) {
        return part(xs, from, to).toArray(JAVA_DOUBLE);
    }

    public double[] yArray(long from, long to) {
        return part(ys, from, to).toArray(JAVA_DOUBLE);
    }

    public void copyFrom(Columns source) {
        Team.run(size(), (from, to) -> {
            part(xs, from, to).copyFrom(part(source.xs, from, to));
            part(ys, from, to).copyFrom(part(source.ys, from, to));
        });
    }

    @Override
    public void close() {
        arena.close();
    }

    private static MemorySegment part(MemorySegment column, long from, long to) {
        return column.asSlice(from * Double.BYTES, (to - from) * Double.BYTES);
    }
}
