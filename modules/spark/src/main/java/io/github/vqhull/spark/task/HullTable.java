package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.TaskContext;
import org.apache.spark.memory.MemoryConsumer;
import org.apache.spark.memory.MemoryMode;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * The groups of one aggregate in one task. Spark keeps a <i>handle</i> for each key, and each method that adds to a
 * group returns the handle to keep from then on.
 *
 * <p>Handles count up. The newest are in the open {@link Generation}, those before in a sealed one, and the rest on
 * disk. Only the open one takes points: an older group gets a new handle there, which links to its last. Reading seals
 * the open generation. So does running out of the memory that Spark grants, which also sends both to disk.
 */
public final class HullTable extends MemoryConsumer {
    /** The handle of a group without points. */
    public static final long EMPTY = 0;

    private static final long FREE_BYTES = 4 << 20; // need no grant, so that a starved task still makes progress
    private static final long MOST_BYTES = 4L << 30; // keeps a generation's counts and arrays within an int
    private static final int CHECK_INTERVAL = 1024; // points and handles between looks at the memory

    private static final Map<List<Long>, HullTable> OF_RUNNING_TASKS = new ConcurrentHashMap<>();

    /** Names one table in each task. The driver numbers them. */
    public record Key(HullFunction function, long number) implements Serializable {
        private static final AtomicLong LAST = new AtomicLong();

        public static Key next(HullFunction function) {
            return new Key(function, LAST.incrementAndGet());
        }

        /** Returns the key by which Spark should tell whether two plans compute the same. */
        public Key canonical() {
            return new Key(function, 0);
        }

        /** Returns the table, which lasts until the task ends. */
        public HullTable inThisTask() {
            TaskContext task = TaskContext.get();
            return OF_RUNNING_TASKS.computeIfAbsent(List.of(task.taskAttemptId(), number), name -> {
                TaskCompletionListener release = ended -> {
                    HullTable table = Objects.requireNonNull(OF_RUNNING_TASKS.remove(name));
                    table.freeMemory(table.getUsed());
                };
                task.addTaskCompletionListener(release);
                return new HullTable(function, task);
            });
        }
    }

    private final HullFunction function;
    private final TaskContext task;
    private final Geometry geometry;
    private Generation open;
    private boolean openHasPoints;
    private @Nullable Generation sealed;
    private @Nullable SpilledPieces spilled;
    private @Nullable Thread user;
    private int untilCheck = CHECK_INTERVAL;

    private HullTable(HullFunction function, TaskContext task) {
        super(task.taskMemoryManager(), task.taskMemoryManager().pageSizeBytes(), MemoryMode.ON_HEAP);
        this.function = function;
        this.task = task;
        this.geometry = new Geometry(function.sqlName());
        this.open = new Generation(EMPTY + 1, function.newPartialHulls());
    }

    public long addPoint(long handle, double x, double y) {
        long label = handle - open.first;
        return label >= 0 && open.hulls.covers((int) label, x, y) ? handle : keep(handle, x, y);
    }

    public long addGeometry(long handle, byte[] wkb) {
        for (int i = 0, points = geometry.read(wkb); i < points; i++) {
            handle = addPoint(handle, geometry.x(i), geometry.y(i));
        }
        return handle;
    }

    /** Adds what {@link #partial} returned in another task. */
    public long addPartial(long handle, byte[] encoded) {
        Ring points = ShuffleEncoding.decode(encoded);
        for (long i = 0; i < points.size(); i++) {
            handle = addPoint(handle, points.x(i), points.y(i));
        }
        return handle;
    }

    public long merge(long handle, long other) {
        if (handle == EMPTY || other == EMPTY) {
            return handle == EMPTY ? other : handle;
        }
        makeRoom();
        return open.open(handle, other);
    }

    public byte[] partial(long handle) {
        return ShuffleEncoding.encode(points(handle));
    }

    public @Nullable Object result(long handle) {
        return function.write(points(handle));
    }

    private long keep(long handle, double x, double y) {
        function.check(x, y);
        makeRoom();
        if (handle < open.first) {
            handle = open.open(handle, EMPTY);
        }
        open.hulls.add((int) (handle - open.first), x, y);
        openHasPoints = true;
        return handle;
    }

    private Ring points(long handle) {
        if (handle == EMPTY) {
            return PartialHull.NO_POINTS;
        }
        if (handle >= open.first && openHasPoints) {
            seal();
        }
        Piece newest = piece(handle);
        if (newest.left() == EMPTY) {
            return newest.points();
        }
        PartialHull whole = function.newPartialHull();
        Deque<Long> rest = new ArrayDeque<>();
        for (Piece piece = newest; ; piece = piece(rest.pop())) {
            whole.addAll(piece.points());
            for (long link : new long[] {piece.left(), piece.right()}) {
                if (link != EMPTY) {
                    rest.push(link);
                }
            }
            if (rest.isEmpty()) {
                return whole.points();
            }
        }
    }

    private Piece piece(long handle) {
        if (handle >= open.first) {
            return open.get(handle);
        }
        try {
            return sealed != null && handle >= sealed.first
                    ? sealed.get(handle)
                    : Objects.requireNonNull(spilled).get(handle);
        } catch (IOException e) {
            throw new UncheckedIOException(function.sqlName() + " could not read its spilled hulls.", e);
        }
    }

    private void makeRoom() {
        if (--untilCheck > 0) {
            return;
        }
        untilCheck = CHECK_INTERVAL;
        user = Thread.currentThread();
        long lacking = bytes() - FREE_BYTES - getUsed();
        if (lacking > 0 && (bytes() > MOST_BYTES || acquireMemory(lacking + FREE_BYTES) < lacking)) {
            spillAll();
        }
    }

    /** Is called when the task's other operators lack memory. Another thread may find the table in use. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public long spill(long size, MemoryConsumer trigger) {
        return trigger == this || Thread.currentThread() != user ? 0 : spillAll();
    }

    private long spillAll() {
        seal();
        writeSealed();
        long granted = getUsed();
        freeMemory(granted);
        return granted;
    }

    private long bytes() {
        return open.bytes() + (sealed == null ? 0 : sealed.bytes());
    }

    private void seal() {
        writeSealed();
        open.seal();
        sealed = open;
        open = new Generation(sealed.end(), function.newPartialHulls());
        openHasPoints = false;
    }

    private void writeSealed() {
        if (sealed == null) {
            return;
        }
        try {
            if (spilled == null) {
                spilled = new SpilledPieces(task);
            }
            task.taskMetrics().incDiskBytesSpilled(spilled.append(sealed));
        } catch (IOException e) {
            throw new UncheckedIOException(function.sqlName() + " could not spill its hulls to disk.", e);
        }
        task.taskMetrics().incMemoryBytesSpilled(sealed.bytes());
        sealed = null;
    }
}
