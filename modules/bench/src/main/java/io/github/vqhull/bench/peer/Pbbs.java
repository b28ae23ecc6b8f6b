package io.github.vqhull.bench.peer;

import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.PointFiles;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code hull} program of the Problem Based Benchmark Suite. It warms itself up and times only the hull. */
public final class Pbbs implements AutoCloseable {
    private static final Pattern TIME = Pattern.compile("time: *([0-9.eE+-]+)");

    private final Optional<Path> program;
    private final Input input;
    private final Path points;

    public Pbbs(Optional<Path> program, Input input, Path folder) {
        this.program = program;
        this.input = input;
        this.points = folder.resolve("pbbs.txt");
    }

    public Side side(int threads) {
        return new Side("PBBS", Side.Role.PEER, threads, input.size(), watch -> {
            Path hull = program.orElseThrow(() -> new Side.Absent("no --pbbs program was given"));
            if (!Files.exists(points)) {
                PointFiles.writeText(input.columns(), "pbbs_sequencePoint2d\n", points);
            }
            Path indices = points.resolveSibling("pbbs.indices");
            Path printed = points.resolveSibling("pbbs.out");
            ProcessBuilder builder = new ProcessBuilder(
                    hull.toAbsolutePath().toString(), "-r", "1", "-o", indices.toString(), points.toString());
            builder.environment().put("PARLAY_NUM_THREADS", Integer.toString(threads));
            Processes.run(builder.redirectOutput(printed.toFile()), points.resolveSibling("pbbs.log"));
            Matcher time = TIME.matcher(Files.readString(printed));
            if (!time.find()) {
                throw new IOException("printed no time");
            }
            watch.set(Double.parseDouble(time.group(1)));
            return input.answer()
                    .faultIn(Ring.of(input.columns(), PointFiles.readIndices(indices, 1)), Answer.Match.CORNERS);
        });
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(points);
    }
}
