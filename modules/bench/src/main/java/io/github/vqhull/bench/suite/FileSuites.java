package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;

import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.LazFile;
import io.github.vqhull.bench.input.PointFiles;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.input.SampledHulls;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Stopwatch;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.DuckDb;
import io.github.vqhull.bench.peer.Processes;
import io.github.vqhull.bench.report.Target;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The whole command on large tables, which DuckDB writes and then races over, and on LAZ. */
final class FileSuites implements AutoCloseable {
    private static final String MAXIMA = "SELECT g, max(x), max(y) FROM %s GROUP BY g";
    private static final String POINT = "'POINT (' || x || ' ' || y || ')'";
    private static final int GROUPS = 1000;

    private final Session session;
    private final Path file;
    private final Path output;
    private final long rows;
    private final Race race;

    private FileSuites(Session session, String title, String extension, long fullRows) {
        this.session = session;
        session.beginAlone(title);
        file = session.run().folder().resolve("table." + extension);
        output = file.resolveSibling("hulls.txt");
        rows = session.plan().scaled(fullRows);
        race = session.race();
    }

    static void csv(Session session) throws Exception {
        grouped(session, "CSV, 1,000 groups", "csv", 30_000_000, "g, round(x, 6) AS x, round(y, 6) AS y", 1.2);
    }

    static void quoted(Session session) throws Exception {
        String columns = "'Smith, ' || i % 977 AS name, g, round(x, 6) AS x, round(y, 6) AS y";
        grouped(session, "CSV with a quoted column, 1,000 groups", "csv", 30_000_000, columns, 1.2);
    }

    static void parquet(Session session) throws Exception {
        grouped(session, "Parquet, 1,000 groups", "parquet", 100_000_000, "g, x, y", 2);
    }

    private static void grouped(Session session, String title, String extension, long rows, String columns, double most)
            throws Exception {
        try (FileSuites suite = new FileSuites(session, title, extension, rows)) {
            SampledHulls answer = suite.write("SELECT " + columns + " FROM " + suite.points(GROUPS), POINT);
            Timing ours = suite.command("vqhull", "", answer, "--group-by", "g");
            Timing peer = suite.database("DuckDB, max(x), max(y)", MAXIMA);
            session.start(suite.race, Session.ORDINARY);
            session.report("time over DuckDB's", ours.over(peer), TIMES, Target.atMost(most));
        }
    }

    /** The shape of SpatialBench's fifth query. DuckDB has no hull without an extension, so it only groups the bytes. */
    static void wkb(Session session) throws Exception {
        try (FileSuites suite = new FileSuites(session, "GeoParquet, ten points a group", "parquet", 10_000_000)) {
            SampledHulls answer = suite.write(
                    "SELECT g, (" + POINT + ")::GEOMETRY AS shape FROM " + suite.points(suite.rows / 10),
                    "shape::VARCHAR");
            Timing ours = suite.command("vqhull", "", answer, "--group-by", "g");
            suite.command("vqhull in 512 MB", "-Xmx512m", answer, "--group-by", "g", "--max-groups", "2000000");
            Timing peer = suite.database("DuckDB, max(WKB)", "SELECT g, max(ST_AsWKB(shape)) FROM %s GROUP BY g");
            session.start(suite.race, Session.ORDINARY);
            session.report("time over DuckDB's", ours.over(peer), TIMES);
        }
    }

    /** Star-shaped rings of 5 to 20 corners, to the centimetre, with two attributes. */
    static void features(Session session) throws Exception {
        try (FileSuites suite = new FileSuites(session, "GeoParquet, a hull for each polygon", "parquet", 1_000_000)) {
            String corner = "round(%s * 1000 + (5 + hash(i, k %% n) %% 900 / 100) * %s(2 * pi() * (k %% n) / n), 2)";
            SampledHulls answer = suite.write(
                    "SELECT i AS g, 'parcel ' || i AS name, ('POLYGON ((' || array_to_string(["
                            + corner.formatted("x", "cos") + " || ' ' || " + corner.formatted("y", "sin")
                            + " FOR k IN range(n + 1)], ', ') || '))')::GEOMETRY AS shape"
                            + " FROM (SELECT *, 5 + g AS n FROM " + suite.points(16) + ")",
                    "shape::VARCHAR");
            Timing ours = suite.command("vqhull to WKT", "", answer, "--each", "feature");
            suite.command("vqhull to WKT in 128 MB", "-Xmx128m", answer, "--each", "feature");
            suite.toParquet(answer);
            Timing peer = suite.database("DuckDB, the polygons as WKT", "SELECT max(shape::VARCHAR) FROM %s");
            session.start(suite.race, Session.ORDINARY);
            session.report("time over DuckDB's", ours.over(peer), TIMES);
        }
    }

    static void laz(Session session) throws Exception {
        try (FileSuites suite = new FileSuites(session, "LAZ", "laz", 30_000_000);
                Input real = session.generate(suite.rows);
                Input input = real.rounded(Input::toInt32, session.run().engine())) {
            LazFile.write(input.columns(), suite.file);
            Race.Pair pair =
                    suite.race.addPair(threads -> new Side("vqhull", Side.Role.VQHULL, threads, suite.rows, watch -> {
                        suite.run(watch, threads, "", "--to", "indices");
                        Ring ring = Ring.of(input.columns(), PointFiles.readIndices(suite.output, 0));
                        return input.answer().faultIn(ring, Answer.Match.INDICES);
                    }));
            session.start(suite.race, Session.ORDINARY);
            if (session.plan().threads() > 1) {
                session.report("speed-up " + session.onAllThreads(), pair.speedUp(), TIMES, Target.atLeast(1.7));
            }
        }
    }

    /** Returns a table of uniform points in a square, in groups that are shuffled. */
    private String points(long groups) {
        return ("(SELECT i, (hash(i, %d) %% %d)::INT AS g, hash(hash(i, %1$d), 1) %% 100000000000 / 1e9 AS x,"
                        + " hash(hash(i * 31, %1$d) // 7) %% 100000000000 / 1e9 AS y FROM range(%d) t(i))")
                .formatted(session.plan().seed(), groups, rows);
    }

    private SampledHulls write(String query, String wkt) throws Exception {
        session.run().progress().doing("writing the table");
        try (DuckDb database = new DuckDb(session.plan().threads())) {
            database.execute("COPY (" + query + ") TO " + DuckDb.quote(file));
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(false); // so that no run shares the machine with the writing
            }
            return new SampledHulls(database, file, wkt);
        }
    }

    private Timing command(String name, String javaOptions, SampledHulls answer, String... flags) {
        int threads = session.plan().threads();
        List<String> words = new ArrayList<>(List.of(flags));
        words.addAll(List.of("--to", "wkt"));
        return race.add(new Side(name, Side.Role.VQHULL, threads, rows, watch -> {
            run(watch, threads, javaOptions, words.toArray(String[]::new));
            return answer.faultIn(output);
        }));
    }

    private void toParquet(SampledHulls answer) {
        int threads = session.plan().threads();
        race.add(new Side("vqhull to GeoParquet, with measures", Side.Role.VQHULL, threads, rows, watch -> {
            run(watch, threads, "", "--each", "feature", "--measures", "--to", "parquet");
            Path hulls = Files.move(output, file.resolveSibling("hulls.parquet"));
            try (DuckDb database = new DuckDb(threads)) {
                database.execute("COPY (SELECT \"group\", geometry::VARCHAR FROM " + DuckDb.quote(hulls) + ") TO "
                        + DuckDb.quote(output) + " (FORMAT csv, DELIMITER '\t', HEADER false)");
            } finally {
                Files.delete(hulls);
            }
            return answer.faultIn(output);
        }));
    }

    private void run(Stopwatch watch, int threads, String javaOptions, String... flags) throws Exception {
        Path launcher = session.plan().launcher().orElseThrow(() -> new Side.Absent("no --launcher was given"));
        ProcessBuilder command =
                new ProcessBuilder(launcher.toAbsolutePath().toString(), file.toString(), "--threads", "" + threads);
        command.command().addAll(List.of(flags));
        command.environment().merge("JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
        Files.deleteIfExists(output);
        watch.time(() -> Processes.run(command.redirectOutput(output.toFile()), file.resolveSibling("command.log")));
    }

    /** Only the query is timed, and not the start of a JVM or the loading of the driver. */
    private Timing database(String name, String query) {
        int threads = session.plan().threads();
        return race.add(new Side(name, Side.Role.YARDSTICK, threads, rows, watch -> {
            try (DuckDb database = new DuckDb(threads)) {
                watch.time(() -> database.query(query.formatted(DuckDb.quote(file)), _ -> {}));
            }
            return Optional.empty();
        }));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(output);
    }
}
