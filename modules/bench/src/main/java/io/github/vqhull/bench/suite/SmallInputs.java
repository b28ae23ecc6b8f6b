package io.github.vqhull.bench.suite;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Jts;
import io.github.vqhull.bench.peer.Processes;
import io.github.vqhull.bench.report.Figure;
import io.github.vqhull.bench.report.Numbers;
import io.github.vqhull.bench.report.Target;
import io.github.vqhull.cli.generate.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One call on heap arrays, under JMH. Calls go round many sets of points, so that no branch can be learnt. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SmallInputs {
    private static final int POINTS_IN_ALL_SETS = 1 << 15;
    private static final List<Integer> SIZES = List.of(8, 32, 100, 1000, 10_000, 100_000, 1_000_000);
    private static final List<Integer> QUICK_SIZES = List.of(8, 1000);

    @SuppressWarnings("ArrayRecordComponent") // JTS takes an array, and sets are never compared
    private record PointSet(Points arrays, Coordinate[] coordinates) {}

    @Param("8")
    public int size;

    @Param("1")
    public long seed;

    private final VqHull engine = Call.INDICES.engine(1);
    private final List<PointSet> sets = new ArrayList<>();
    private int turn;
    private Answer exact = Answer.NONE;

    /** Throws if VQhull is wrong on any set. */
    @Setup
    public void makeSets() {
        try (Columns all = Columns.generate(Shape.DISK, seed, (long) size * Math.max(1, POINTS_IN_ALL_SETS / size))) {
            for (long from = 0; from < all.size(); from += size) {
                long start = from;
                long to = from + size;
                Points arrays = Points.of(all.xArray(from, to), all.yArray(from, to));
                sets.add(new PointSet(arrays, Jts.coordinates(all, from, to)));
                Hull hull = engine.hull(arrays);
                Ring ring = new Ring(hull.size(), hull::x, hull::y, i -> start + hull.index(i));
                exact = exact.plus(Input.prove(ring, all, from, to));
            }
        }
    }

    @Benchmark
    public Hull vqhull() {
        return engine.hull(next().arrays);
    }

    @Benchmark
    public Geometry jts() {
        return Jts.hull(next().coordinates);
    }

    private PointSet next() {
        turn = turn + 1 == sets.size() ? 0 : turn + 1;
        return sets.get(turn);
    }

    static void measure(Session session) throws RunnerException {
        for (int size : session.plan().quick() ? QUICK_SIZES : SIZES) {
            if (size <= session.plan().points()) {
                session.begin(Numbers.count(size) + " points");
                session.run().progress().doing(Numbers.count(size) + " points");
                Timing ours = fork(session, "vqhull", new Timing("VQhull", Side.Role.VQHULL, 1, size));
                Timing jts = fork(session, "jts", new Timing(Jts.NAME, Side.Role.PEER, 1, size));
                checkJts(jts, session.plan().seed());
                Target target = size < 1000 ? Target.above(1) : Target.atLeast(10);
                session.report("speed over JTS's", jts.over(ours), Figure.Unit.TIMES, target);
            }
        }
    }

    private static void checkJts(Timing jts, long seed) {
        SmallInputs inputs = new SmallInputs();
        inputs.size = (int) jts.points();
        inputs.seed = seed;
        inputs.makeSets();
        Answer found = inputs.sets.stream()
                .map(set -> Jts.answer(Jts.hull(set.coordinates)))
                .reduce(Answer.NONE, Answer::plus);
        inputs.exact.faultIn(found, Answer.Match.CORNERS).ifPresent(fault -> jts.mark(Timing.Outcome.WRONG, fault));
    }

    private static Timing fork(Session session, String method, Timing timing) throws RunnerException {
        List<String> flags = Processes.jvmFlags();
        flags.add("--sun-misc-unsafe-memory-access=allow");
        // Otherwise these short runs time the first touch of the heap, for whichever side allocates.
        flags.addAll(List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"));
        Options options = new OptionsBuilder()
                .include(Pattern.quote(SmallInputs.class.getName() + "." + method))
                .param("size", Long.toString(timing.points()))
                .param("seed", Long.toString(session.plan().seed()))
                .forks(1)
                .jvmArgs(flags.toArray(String[]::new))
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(session.plan().quick() ? 600 : 1500))
                .measurementIterations(session.rounds(Session.HEADLINE).most())
                .measurementTime(TimeValue.milliseconds(100))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        for (IterationResult iteration :
                new Runner(options).runSingle().getAggregatedResult().getIterationResults()) {
            timing.add(iteration.getPrimaryResult().getScore(), Double.NaN);
        }
        session.section().timings().add(timing);
        return timing;
    }
}
