package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;

/** The ways to hold points in memory. */
enum Layout {
    DOUBLE_ARRAYS(JAVA_DOUBLE),
    DOUBLE_SEGMENTS(JAVA_DOUBLE),
    HEAP_X_AND_NATIVE_Y(JAVA_DOUBLE),
    INTERLEAVED_DOUBLE_ARRAY(JAVA_DOUBLE),
    INTERLEAVED_DOUBLE_SEGMENT(JAVA_DOUBLE),
    UNALIGNED_DOUBLE_COLUMNS(JAVA_DOUBLE),
    DOUBLE_RECORDS(JAVA_DOUBLE),
    DOUBLE_PAIRS_WITH_Y_FIRST(JAVA_DOUBLE),
    DOUBLE_TRIPLES_IN_BYTE_ARRAY(JAVA_DOUBLE),
    FLOAT_ARRAYS(JAVA_FLOAT),
    INTERLEAVED_FLOAT_ARRAY(JAVA_FLOAT),
    FLOAT_RECORDS(JAVA_FLOAT),
    FLOAT_PAIRS_WITH_Y_FIRST(JAVA_FLOAT),
    INT_ARRAYS(JAVA_INT),
    INTERLEAVED_INT_ARRAY(JAVA_INT),
    INT_RECORDS(JAVA_INT),
    UNALIGNED_INT_COLUMNS(JAVA_INT);

    @SuppressWarnings("ImmutableEnumChecker") // layouts are immutable
    private final ValueLayout type;

    Layout(ValueLayout type) {
        this.type = type;
    }

    static List<Layout> of(ValueLayout type) {
        return Arrays.stream(values())
                .filter(layout -> layout.type.equals(type))
                .toList();
    }

    /** Lays out points whose coordinates this layout's type holds exactly. */
    Points store(Cloud cloud, Arena arena) {
        int n = cloud.size();
        long size = type.byteSize();
        return switch (this) {
            case DOUBLE_ARRAYS -> cloud.points();
            case DOUBLE_SEGMENTS ->
                Points.of(
                        arena.allocateFrom(JAVA_DOUBLE, cloud.x).asReadOnly(),
                        arena.allocateFrom(JAVA_DOUBLE, cloud.y).asReadOnly());
            case HEAP_X_AND_NATIVE_Y ->
                Points.of(MemorySegment.ofArray(cloud.x).asReadOnly(), arena.allocateFrom(JAVA_DOUBLE, cloud.y));
            case INTERLEAVED_DOUBLE_ARRAY ->
                Points.interleaved(pairs(cloud, arena).toArray(JAVA_DOUBLE));
            case INTERLEAVED_DOUBLE_SEGMENT -> Points.interleaved(pairs(cloud, arena));
            case FLOAT_ARRAYS ->
                Points.of(
                        column(cloud.x, arena).toArray(JAVA_FLOAT),
                        column(cloud.y, arena).toArray(JAVA_FLOAT));
            case INTERLEAVED_FLOAT_ARRAY ->
                Points.interleaved(pairs(cloud, arena).toArray(JAVA_FLOAT));
            case INT_ARRAYS ->
                Points.of(
                        column(cloud.x, arena).toArray(JAVA_INT),
                        column(cloud.y, arena).toArray(JAVA_INT));
            case INTERLEAVED_INT_ARRAY -> Points.interleaved(pairs(cloud, arena).toArray(JAVA_INT));
            case UNALIGNED_DOUBLE_COLUMNS, UNALIGNED_INT_COLUMNS ->
                strided(cloud, arena.allocate(2L * n * size + 3), 1, n * size + 3, size);
            case DOUBLE_RECORDS, FLOAT_RECORDS, INT_RECORDS -> strided(cloud, arena.allocate(27L * n), 3, 17, 27);
            case DOUBLE_PAIRS_WITH_Y_FIRST, FLOAT_PAIRS_WITH_Y_FIRST ->
                strided(cloud, arena.allocate(type, 2L * n), size, 0, 2 * size);
            case DOUBLE_TRIPLES_IN_BYTE_ARRAY ->
                strided(cloud, MemorySegment.ofArray(new byte[24 * n + 5]).asSlice(5), 0, 8, 24);
        };
    }

    private Points strided(Cloud cloud, MemorySegment segment, long xOffset, long yOffset, long stride) {
        segment.fill((byte) -1); // NaN, so that reading between the fields shows
        write(cloud.x, segment, xOffset, stride);
        write(cloud.y, segment, yOffset, stride);
        return Points.strided(segment, type, xOffset, yOffset, stride, cloud.size());
    }

    private MemorySegment pairs(Cloud cloud, Arena arena) {
        MemorySegment segment = arena.allocate(type, 2L * cloud.size());
        write(cloud.x, segment, 0, 2 * type.byteSize());
        write(cloud.y, segment, type.byteSize(), 2 * type.byteSize());
        return segment;
    }

    private MemorySegment column(double[] values, Arena arena) {
        MemorySegment segment = arena.allocate(type, values.length);
        write(values, segment, 0, type.byteSize());
        return segment;
    }

    private void write(double[] values, MemorySegment segment, long offset, long stride) {
        for (int i = 0; i < values.length; i++) {
            if (type instanceof ValueLayout.OfDouble) {
                segment.set(JAVA_DOUBLE_UNALIGNED, offset + i * stride, values[i]);
            } else if (type instanceof ValueLayout.OfFloat) {
                segment.set(JAVA_FLOAT_UNALIGNED, offset + i * stride, (float) values[i]);
            } else {
                segment.set(JAVA_INT_UNALIGNED, offset + i * stride, (int) values[i]);
            }
        }
    }
}
