package io.github.vqhull.spark.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/** The {@linkplain Piece pieces} of the handles from 1 up, on disk until the task ends. */
final class SpilledPieces {
    /** An entry of the index is where the points start, their length in bytes, and the two links. */
    private static final int ENTRY_BYTES = 4 * Long.BYTES;

    private final SpillFile index;
    private final SpillFile points;

    SpilledPieces(TaskContext task) throws IOException {
        index = open(task);
        points = open(task);
    }

    private static SpillFile open(TaskContext task) throws IOException {
        SpillFile file = new SpillFile();
        TaskCompletionListener close = ended -> {
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        task.addTaskCompletionListener(close);
        return file;
    }

    /** Writes the generation that follows the last one written, and returns how many bytes that took. */
    long append(Generation sealed) throws IOException {
        long before = index.size() + points.size();
        for (long handle = sealed.first; handle < sealed.end(); handle++) {
            Piece piece = sealed.get(handle);
            byte[] encoded = ShuffleEncoding.encode(piece.points());
            index.append(points.size());
            index.append(encoded.length);
            index.append(piece.left());
            index.append(piece.right());
            points.append(encoded);
        }
        return index.size() + points.size() - before;
    }

    Piece get(long handle) throws IOException {
        ByteBuffer entry = ByteBuffer.wrap(index.read((handle - 1) * ENTRY_BYTES, ENTRY_BYTES));
        byte[] encoded = points.read(entry.getLong(), (int) entry.getLong());
        return new Piece(ShuffleEncoding.decode(encoded), entry.getLong(), entry.getLong());
    }
}
