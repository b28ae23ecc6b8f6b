package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;
import static io.github.vqhull.bench.report.Target.atLeast;
import static io.github.vqhull.bench.report.Target.atMost;

import io.github.vqhull.Backend;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.groups.Row;
import io.github.vqhull.bench.groups.RowRace;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Many small hulls: which rows there are, and what each is held to. */
final class GroupSuites {
    private static final String TOGETHER = """
            random-8 random-16 random-64 random-1000 mixed rings pixels regions
            random-8/columns rings/rectangles rings/rectangle-columns rings/geometries
            random-8/threads rings/threads random-1000/threads
            random-800000/labels random-8000/labels random-8/labels
            random-8/avx2 random-64/avx2 random-1000/avx2 rings/avx2 pixels/avx2
            random-8/vector rings/vector
            random-8/scalar random-64/scalar random-1000/scalar mixed/scalar rings/scalar pixels/scalar
            rings/rectangles/scalar""";
    private static final String ONE_BY_ONE = """
            rings/each random-8/each random-100/each random-1000/each random-10000/each random-1000000/each
            rings/each/scalar random-100/each/scalar""";
    private static final Set<String> QUICK = Set.of("random-8", "rings", "rings/rectangles", "rings/each");

    /** The native kernel's speed with AVX-512, as a multiple of JTS's. */
    private static final Map<String, Integer> NATIVE_TARGETS = Map.of(
            "random-8", 25,
            "random-16", 25,
            "random-64", 15,
            "random-1000", 20,
            "mixed", 20,
            "rings", 15,
            "pixels", 12,
            "rings/rectangles", 8,
            "rings/each", 7,
            "random-100/each", 10);

    private static final double SHARE_WITHOUT_AVX512 = 2.0 / 3;
    private static final double VECTOR_TARGET = 8;
    private static final double SCALAR_TARGET = 4;
    private static final double GEOMETRIES_TARGET = 5;
    private static final double LABELS_TARGET = 4;
    private static final double GAIN_OF_SECOND_THREAD = 1.8;

    /** A row has a 200th of the points of a large input, which JTS takes about a tenth of a second for. */
    private static final long SHARE_OF_POINTS = 200;

    /** Enough more for a million labels with 8 points each. */
    private static final long MORE_FOR_LABELS = 16;

    private static final long LEAST_POINTS = 1000;
    private static final Race.Rounds ROUNDS = new Race.Rounds(6, 6, 0);
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final Duration VECTOR_WARM_UP = Duration.ofMillis(1200); // its loops take long to compile

    private GroupSuites() {}

    static void groups(Session session) throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>(session.plan().rows());
        if (rows.isEmpty()) {
            rows.addAll(usual(session, TOGETHER));
            rows.addAll(files(session.plan()));
        }
        measure(session, rows);
    }

    static void small(Session session) throws InterruptedException {
        measure(session, usual(session, ONE_BY_ONE));
    }

    /** Leaves out the rows that would repeat another on this machine. */
    private static List<Row> usual(Session session, String names) {
        boolean avx512 = session.run().engine().instructionSet().equals("avx512");
        return Stream.of(names.split("\\s"))
                .filter(name -> !session.plan().quick() || QUICK.contains(name))
                .map(Row::parse)
                .filter(row -> avx512 || row.engine() != Row.Engine.AVX2)
                .filter(row -> session.plan().threads() > 1 || row.task() != Row.Task.THREADS)
                .toList();
    }

    private static List<Row> files(Plan plan) throws IOException {
        if (plan.data().isEmpty() || plan.quick()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(plan.data().get())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".wkt"))
                    .sorted()
                    .map(name -> Row.parse(name.replaceFirst("\\.wkt$", "")))
                    .toList();
        }
    }

    private static void measure(Session session, List<Row> rows) throws InterruptedException {
        for (Row row : rows) {
            session.beginAlone(row.toString());
            try {
                measure(session, row);
            } catch (IOException e) {
                session.section().failures().add(Race.reason(e));
            }
        }
    }

    private static void measure(Session session, Row row) throws IOException, InterruptedException {
        Plan plan = session.plan();
        VqHull engine = session.run().engine();
        Backend backend = switch (row.engine()) {
            case DEFAULT -> engine.backend();
            case AVX2 -> Backend.NATIVE;
            case VECTOR -> Backend.VECTOR;
            case SCALAR -> Backend.SCALAR;
        };
        if (!backend.isAvailable()) {
            session.report(backend + " cannot run here", Double.NaN, TIMES);
            return;
        }
        long points = Math.max(plan.points() / SHARE_OF_POINTS, LEAST_POINTS);
        List<Timing> timings = new RowRace(
                        row,
                        (int) (row.task() == Row.Task.LABELS ? MORE_FOR_LABELS * points : points),
                        plan.seed(),
                        plan.threads(),
                        session.rounds(ROUNDS).most(),
                        plan.quick() ? Duration.ZERO : backend == Backend.VECTOR ? VECTOR_WARM_UP : WARM_UP,
                        plan.data().orElse(Path.of(".")))
                .fork(session.run().folder());
        session.section().timings().addAll(timings);
        double ratio = timings.getLast().over(timings.getFirst());
        if (row.task() == Row.Task.LABELS) {
            session.report("time over that of sorted groups", 1 / ratio, TIMES, atMost(LABELS_TARGET));
            return;
        }
        if (row.task() == Row.Task.THREADS) {
            session.report("speed-up " + session.onAllThreads(), ratio, TIMES, atLeast(GAIN_OF_SECOND_THREAD));
            return;
        }
        boolean avx512 =
                row.engine() == Row.Engine.DEFAULT && engine.instructionSet().equals("avx512");
        target(row, backend, avx512)
                .ifPresentOrElse(
                        bound -> session.report(PeerSuites.OVER_JTS, ratio, TIMES, atLeast(bound)),
                        () -> session.report(PeerSuites.OVER_JTS, ratio, TIMES));
    }

    private static Optional<Double> target(Row row, Backend backend, boolean avx512) {
        if (row.task() == Row.Task.GEOMETRIES) {
            return row.workload().equals("rings") && backend == Backend.NATIVE
                    ? Optional.of(GEOMETRIES_TARGET)
                    : Optional.empty();
        }
        Row.Task task = switch (row.task()) {
            case COLUMNS -> Row.Task.HULLS;
            case RECTANGLE_COLUMNS -> Row.Task.RECTANGLES;
            default -> row.task();
        };
        String work = new Row(row.workload(), task, Row.Engine.DEFAULT).toString();
        return Optional.ofNullable(NATIVE_TARGETS.get(work)).map(full -> switch (backend) {
            case NATIVE -> avx512 ? full : full * SHARE_WITHOUT_AVX512;
            case VECTOR -> work.equals("random-8") ? VECTOR_TARGET : SCALAR_TARGET;
            case SCALAR -> SCALAR_TARGET;
        });
    }
}
