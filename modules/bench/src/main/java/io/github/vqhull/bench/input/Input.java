package io.github.vqhull.bench.input;

import io.github.vqhull.VqHull;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Points together with their proven hull. */
public final class Input implements AutoCloseable {
    private final Shape shape;
    private final Columns columns;
    private final Answer answer;
    private @Nullable Path file;

    Input(Shape shape, Columns columns, Answer answer) {
        this.shape = shape;
        this.columns = columns;
        this.answer = answer;
    }

    /** Takes over the columns. Throws if the engine's hull of them fails the proof. */
    public static Input proven(Shape shape, Columns columns, VqHull engine) {
        try {
            return new Input(shape, columns, prove(Ring.of(engine.hull(columns.points())), columns, 0, columns.size()));
        } catch (RuntimeException | OutOfMemoryError e) {
            columns.close();
            throw e;
        }
    }

    /** Returns the answer for a range of points, or throws if the ring is not their hull. */
    public static Answer prove(Ring ring, Columns columns, long from, long to) {
        HullProof.faultIn(ring, columns, from, to).ifPresent(fault -> {
            throw new IllegalStateException("VQhull's answer is wrong: " + fault);
        });
        return Answer.of(ring);
    }

    /** Returns a new input with every coordinate rounded as a narrower type would hold it. */
    public Input rounded(DoubleUnaryOperator rounding, VqHull engine) {
        Columns rounded = Columns.allocate(size());
        Team.run(size(), (from, to) -> {
            for (long i = from; i < to; i++) {
                rounded.set(i, rounding.applyAsDouble(columns.x(i)), rounding.applyAsDouble(columns.y(i)));
            }
        });
        return proven(shape, rounded, engine);
    }

    /** Spreads a coordinate in [-1, 1] over nearly all of the 32-bit integers. */
    public static double toInt32(double coordinate) {
        return Math.rint(coordinate * Integer.MAX_VALUE);
    }

    public Shape shape() {
        return shape;
    }

    public Columns columns() {
        return columns;
    }

    public long size() {
        return columns.size();
    }

    public Answer answer() {
        return answer;
    }

    /** Returns a file of all x and then all y, for other processes. It is written once. */
    public Path file(Path folder) throws IOException {
        if (file == null) {
            Path created = Files.createTempFile(folder, shape.label(), ".columns");
            PointFiles.writeColumns(columns, created);
            file = created;
        }
        return file;
    }

    public void deleteFile() throws IOException {
        if (file != null) {
            Files.delete(file);
            file = null;
        }
    }

    @Override
    public void close() throws IOException {
        columns.close();
        deleteFile();
    }
}
