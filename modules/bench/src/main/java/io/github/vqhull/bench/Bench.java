package io.github.vqhull.bench;

import io.github.vqhull.bench.groups.Row;
import io.github.vqhull.bench.measure.MemoryPass;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Rapl;
import io.github.vqhull.bench.report.Results;
import io.github.vqhull.bench.suite.Plan;
import io.github.vqhull.bench.suite.Progress;
import io.github.vqhull.bench.suite.Run;
import io.github.vqhull.bench.suite.Suite;
import io.github.vqhull.cli.generate.Shape;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code vqhull bench}. */
@Command(
        name = "vqhull bench",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = "Measures VQhull against its targets and its peers, and checks every answer.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  vqhull bench --quick",
            "  vqhull bench --authors libvecqhull.so --pbbs quickHull/hull",
            "  vqhull bench few java --shapes disk,ring --runs 5",
            "  vqhull bench --rows random-8,rings/each/scalar"
        })
public final class Bench implements Callable<Integer> {
    private static final long QUICK_POINTS = 1_000_000;
    private static final long LEAST_POINTS = 1000;
    private static final long MOST_POINTS = Plan.FULL_POINTS * 2;
    private static final Set<Shape> QUICK_SHAPES =
            Set.of(Shape.KUZMIN, Shape.DISK, Shape.CIRCLE, Shape.FULL_CIRCLE, Shape.RING, Shape.NEAR_COLLINEAR);

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Parameters(paramLabel = "SUITE", split = ",", description = "The suites to run. Default: all but billion.")
    private @Nullable List<Suite> suites;

    @Option(names = "--list", description = "List the suites, shapes and rows.")
    private boolean list;

    @Option(names = "--quick", description = "Fewer points, shapes and runs: under a minute.")
    private boolean quick;

    @Option(names = "--shapes", paramLabel = "SHAPE", split = ",", description = "Only these shapes.")
    private @Nullable List<Shape> shapes;

    @Option(
            names = "--rows",
            paramLabel = "ROW",
            split = ",",
            description = "These rows of small hulls, as the suite groups.")
    private @Nullable List<Row> rows;

    @Option(names = "--data", paramLabel = "FOLDER", description = "WKT files of real rings. Default: ../shared/data.")
    private @Nullable Path data;

    @Option(names = "--points", paramLabel = "N", description = "The points in an input. Default: 1e8.")
    private @Nullable BigDecimal points;

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each side. Default: 10, or fewer if slow.")
    private @Nullable Integer runs;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compare with one. Default: all.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--authors", paramLabel = "FILE", description = "A shared library that exports VecQuickhull.")
    private @Nullable Path authors;

    @Option(names = "--pbbs", paramLabel = "FILE", description = "PBBS's hull program.")
    private @Nullable Path pbbs;

    @Option(names = "--launcher", paramLabel = "FILE", description = "The command to time. Default: bin/vqhull.")
    private @Nullable Path launcher;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where results.md, .json and .svg go. Default: ${DEFAULT-VALUE}.")
    private Path output = Path.of("bench-results");

    @Option(names = "--temp", paramLabel = "FOLDER", description = "Where temporary files go: up to 4 GB.")
    private Path temp = Path.of(System.getProperty("java.io.tmpdir"));

    @Option(names = "--powercap", paramLabel = "FOLDER", description = "Energy counters. Default: ${DEFAULT-VALUE}.")
    private Path powercap = Path.of("/sys/class/powercap");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench())
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Shape.class, label -> convert(Shape::of, label))
                .registerConverter(Row.class, label -> convert(Row::parse, label))
                .setParameterExceptionHandler((e, _) -> complain(e.getCommandLine(), Race.reason(e), 2))
                .setExecutionExceptionHandler((e, command, _) -> complain(command, e.toString(), 1));
    }

    private static int complain(CommandLine command, String message, int exitCode) {
        command.getErr().println("vqhull bench: " + message);
        return exitCode;
    }

    private static <T> T convert(Function<String, T> parser, String label) {
        try {
            return parser.apply(label);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, URISyntaxException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (list) {
            Stream.of(Suite.values())
                    .forEach(suite -> out.printf("suite %-16s %s%n", suite.label(), suite.description()));
            Stream.of(Shape.values())
                    .forEach(shape -> out.printf("shape %-16s %s%n", shape.label(), shape.description()));
            out.println("row   " + Row.syntax());
            return 0;
        }
        Plan plan = plan();
        List<Suite> chosen =
                Objects.requireNonNullElse(suites, rows == null ? Suite.byDefault() : List.of(Suite.GROUPS));
        require(
                rows == null || chosen.contains(Suite.GROUPS),
                "--rows belongs to the suite groups, which is not chosen.");
        List<Run.Step> steps = Run.steps(chosen, plan);
        require(!steps.isEmpty(), "None of these suites measures any of these shapes.");
        require(Files.isDirectory(temp), "--temp: " + temp + " is not a folder.");
        require(Files.isDirectory(output) || !Files.exists(output), "--output: " + output + " is not a folder.");
        require(
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(),
                "The read pass needs the Vector API. Start Java with --add-modules jdk.incubator.vector.");
        Files.createDirectories(output);

        Results results = new Results();
        chosen.forEach(suite -> results.suites().put(suite.label(), suite.description()));
        boolean terminal = Optional.ofNullable(System.console())
                .filter(Console::isTerminal)
                .isPresent();
        try (Rapl rapl = Rapl.open(powercap);
                TemporaryFolder folder = new TemporaryFolder(temp)) {
            rapl.measureIdlePower(Duration.ofSeconds(quick ? 1 : 10));
            MemoryPass.warmUp(); // a JVM that cannot is refused at once, not in every step
            results.setting().putAll(Setting.describe(plan, rapl));
            Progress progress = new Progress(err, terminal);
            new Run(plan, rapl, folder.path(), progress).take(steps, results, output);
        }
        out.append(results.markdown()).flush();
        err.println("Saved results.md, results.json and results.svg in " + output);
        return results.faults().isEmpty() ? 0 : 1;
    }

    private Plan plan() throws URISyntaxException {
        require(threads >= 1, "--threads must be at least 1.");
        require(runs == null || runs >= 1, "--runs must be at least 1.");
        for (Path file :
                Stream.of(authors, pbbs, launcher).filter(Objects::nonNull).toList()) {
            require(Files.isRegularFile(file), "There is no file " + file + ".");
        }
        require(data == null || Files.isDirectory(data), "--data: " + data + " is not a folder.");
        Optional<Path> rings = data == null
                ? checkout().map(root -> root.resolveSibling("shared/data")).filter(Files::isDirectory)
                : Optional.of(data);
        List<Row> chosenRows = Objects.requireNonNullElse(rows, List.of());
        for (Row row : chosenRows) {
            require(
                    row.isGenerated()
                            || rings.filter(folder -> Files.exists(folder.resolve(row.workload() + ".wkt")))
                                    .isPresent(),
                    "There is no workload \"" + row.workload() + "\". Write " + Row.syntax());
        }
        Set<Shape> byDefault = quick ? QUICK_SHAPES : EnumSet.allOf(Shape.class);
        return new Plan(
                shapes == null ? byDefault : Set.copyOf(shapes),
                points(),
                runs == null ? OptionalInt.empty() : OptionalInt.of(runs),
                threads,
                seed,
                quick,
                chosenRows,
                rings,
                Optional.ofNullable(authors),
                Optional.ofNullable(pbbs),
                launcher == null ? checkout().map(root -> root.resolve("bin/vqhull")) : Optional.of(launcher));
    }

    private long points() {
        if (points == null) {
            return quick ? QUICK_POINTS : Plan.FULL_POINTS;
        }
        double value = points.doubleValue();
        require(
                value >= LEAST_POINTS && value <= MOST_POINTS && value == Math.rint(value),
                "--points must be a whole number from 1e3 to 2e8. The suite \"billion\" takes ten times as many.");
        return (long) value;
    }

    /** A build of this code lies somewhere within its checkout. */
    private static Optional<Path> checkout() throws URISyntaxException {
        Path code = Path.of(
                Bench.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return Stream.iterate(code, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isDirectory(folder.resolve("modules/bench")))
                .findFirst();
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
