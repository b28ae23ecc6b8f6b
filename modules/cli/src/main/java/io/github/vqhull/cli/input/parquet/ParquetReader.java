package io.github.vqhull.cli.input.parquet;

import io.github.vqhull.cli.input.parquet.columns.Buffers;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Relay;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet file or a folder of them. Threads take a row group each, and read only the columns that are needed. */
public final class ParquetReader {
    private static final int PROGRESS_STEPS = 1000;

    /** Opens the file of this number. */
    private interface Opener {
        Layer open(int file) throws IOException;
    }

    /** A row group, by its number in the file. A file that has none has the part 0 all the same. */
    private record Part(Layer layer, int file, int number, long firstRow) {}

    private final int files;
    private final Opener opener;
    private final Progress progress;
    private final PointSink sink;
    private final Deque<RowBatch> spare = new ConcurrentLinkedDeque<>();
    private @Nullable Part latest;

    private ParquetReader(int files, Opener opener, Progress progress, PointSink sink) {
        this.files = files;
        this.opener = opener;
        this.progress = progress;
        this.sink = sink;
    }

    public static void read(Source source, TableOptions options, PointSink sink) throws IOException {
        Layer layer = new Layer(source.file(), source.name(), List.of(), options, sink.request());
        new ParquetReader(1, _ -> layer, source.progress(), sink)
                .run(Math.min(layer.file.rowGroups().size(), layer.affordableThreads()));
    }

    public static void readFolder(Path folder, TableOptions options, Progress progress, PointSink sink)
            throws IOException {
        List<Path> paths = PartFiles.in(folder);
        progress.begin(BadInputException.visible(folder.toString()));
        Opener opener = number -> {
            Path path = paths.get(number);
            String name = BadInputException.visible(path.toString());
            return new Layer(path, name, PartFiles.partitions(folder, path), options, sink.request());
        };
        new ParquetReader(paths.size(), opener, progress, sink)
                .run(opener.open(0).affordableThreads());
    }

    private void run(int mostThreads) throws IOException {
        Relay.run(this::nextPart, Math.min(mostThreads, sink.request().threads()), Decoder::new);
    }

    private @Nullable Part nextPart() throws IOException {
        Part last = latest;
        if (last != null && last.number + 1 < last.layer.file.rowGroups().size()) {
            long rows = last.layer.file.rowGroups().get(last.number).getNum_rows();
            latest = new Part(last.layer, last.file, last.number + 1, last.firstRow + rows);
            return latest;
        }
        int file = last == null ? 0 : last.file + 1;
        latest = file < files ? new Part(opener.open(file), file, 0, 0) : null;
        return latest;
    }

    private final class Decoder implements Relay.Decoder<Part> {
        private final Buffers buffers = new Buffers();

        @Override
        public void decode(Part part, Relay.Lane lane) throws IOException {
            if (part.number == 0) {
                lane.pass(0, () -> part.layer.announce(sink, part.file == 0));
            }
            List<RowGroup> groups = part.layer.file.rowGroups();
            if (groups.isEmpty()) {
                return;
            }
            try (FileChannel channel = FileChannel.open(part.layer.path)) {
                if (groups.get(part.number).getNum_rows() > 0) {
                    new RowGroupDecoder(part.layer, groups.get(part.number), channel, buffers, sink)
                            .run(part.firstRow, spare, lane);
                }
            }
            long done = (long) PROGRESS_STEPS * part.file + PROGRESS_STEPS * (part.number + 1L) / groups.size();
            lane.pass(0, () -> progress.update(done, (long) PROGRESS_STEPS * files));
        }
    }
}
