package io.github.vqhull.bench.suite;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import io.github.vqhull.Points;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.HugePages;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Team;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.report.Figure;
import io.github.vqhull.bench.report.Target;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;

/** The same points in other types and arrangements. */
final class LayoutSuite {
    private final Session session;
    private final Input input;
    private final ValueLayout type;
    private final String typeName;

    /** The input's coordinates must fit the type exactly. */
    private LayoutSuite(Session session, Input input, ValueLayout type, String typeName) {
        this.session = session;
        this.input = input;
        this.type = type;
        this.typeName = typeName;
    }

    static void measure(Session session) throws IOException {
        Input input = session.input();
        LayoutSuite doubles = new LayoutSuite(session, input, JAVA_DOUBLE, "doubles");
        doubles.common();
        doubles.records("in records of 24 bytes", 0, 24);
        doubles.mapped();
        try (Input rounded = input.rounded(value -> (float) value, session.run().engine())) {
            new LayoutSuite(session, rounded, JAVA_FLOAT, "floats").common();
        }
        try (Input rounded = input.rounded(Input::toInt32, session.run().engine())) {
            LayoutSuite ints = new LayoutSuite(session, rounded, JAVA_INT, "ints");
            ints.common();
            ints.records("in unaligned records of 20 bytes", 3, 20);
        }
    }

    private void common() {
        long width = type.byteSize();
        long column = input.size() * width;
        records("interleaved", 0, 2 * width);
        try (Arena arena = Arena.ofShared()) {
            MemorySegment memory = HugePages.allocate(arena, 2 * column);
            store(memory, 0, column, width);
            MemorySegment x = memory.asSlice(0, column);
            MemorySegment y = memory.asSlice(column);
            if (!(type instanceof ValueLayout.OfDouble)) {
                race("separate", Points.strided(memory, type, 0, column, width, input.size()), memory);
            }
            // The read is of the native twin, since the read pass takes only native memory.
            Points arrays = switch (type) {
                case ValueLayout.OfFloat _ -> Points.of(x.toArray(JAVA_FLOAT), y.toArray(JAVA_FLOAT));
                case ValueLayout.OfInt _ -> Points.of(x.toArray(JAVA_INT), y.toArray(JAVA_INT));
                default -> Points.of(x.toArray(JAVA_DOUBLE), y.toArray(JAVA_DOUBLE));
            };
            race("in two heap arrays", arrays, memory);
        }
        System.gc();
    }

    private void records(String arrangement, long offset, long stride) {
        try (Arena arena = Arena.ofShared()) {
            MemorySegment memory = HugePages.allocate(arena, input.size() * stride);
            long yOffset = offset + type.byteSize();
            store(memory, offset, yOffset, stride);
            race(arrangement, Points.strided(memory, type, offset, yOffset, stride, input.size()), memory);
        }
    }

    private void mapped() throws IOException {
        try (Arena arena = Arena.ofShared();
                FileChannel file = FileChannel.open(input.file(session.run().folder()))) {
            MemorySegment memory = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size(), arena);
            long column = memory.byteSize() / 2;
            race("memory-mapped", Points.of(memory.asSlice(0, column), memory.asSlice(column)), memory);
        }
    }

    private void store(MemorySegment memory, long xOffset, long yOffset, long stride) {
        Columns points = input.columns();
        Team.run(input.size(), (from, to) -> {
            for (long i = from; i < to; i++) {
                store(memory, xOffset + i * stride, points.x(i));
                store(memory, yOffset + i * stride, points.y(i));
            }
        });
    }

    private void store(MemorySegment memory, long at, double value) {
        if (type instanceof ValueLayout.OfFloat) {
            memory.set(JAVA_FLOAT_UNALIGNED, at, (float) value);
        } else if (type instanceof ValueLayout.OfInt) {
            memory.set(JAVA_INT_UNALIGNED, at, (int) value);
        } else {
            memory.set(JAVA_DOUBLE_UNALIGNED, at, value);
        }
    }

    private void race(String arrangement, Points points, MemorySegment bytes) {
        session.begin(typeName + " " + arrangement);
        long half = bytes.byteSize() / 128 * 64; // whole cache lines
        Race race = session.race();
        Timing read = race.add(Sides.read(bytes.asSlice(0, half), bytes.asSlice(half, half), input.size(), 1));
        Timing layout = race.add(Sides.indices("VQhull", input, points, Call.INDICES.engine(1)));
        Timing doubles = race.add(
                Sides.indices("VQhull on native doubles", input, input.columns().points(), Call.INDICES.engine(1)));
        session.start(race, Session.ORDINARY);
        double allowed = doubles.over(read) > 2 ? doubles.over(read) : 2; // unlike Math.max, never NaN
        session.report("time", layout.over(read), Figure.Unit.READS, Target.atMost(allowed));
    }
}
