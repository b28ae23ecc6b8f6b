package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;

import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.PointFiles;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Processes;
import io.github.vqhull.bench.report.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Whole processes, from start to exit, on files that are in the page cache. */
final class CommandSuite {
    private static final int START_UP_POINTS = 10;

    private final Session session;
    private final Path output;
    private final Path log;
    private final Input tiny;
    private final Path tinyFile;

    private CommandSuite(Session session, Input tiny) throws IOException {
        this.session = session;
        this.output = session.run().folder().resolve("command.out");
        this.log = output.resolveSibling("command.log");
        this.tiny = tiny;
        this.tinyFile = output.resolveSibling("start.txt");
        PointFiles.writeText(tiny.columns(), "", tinyFile);
    }

    static void measure(Session session) throws IOException {
        try (Input tiny = session.generate(START_UP_POINTS)) {
            CommandSuite suite = new CommandSuite(session, tiny);
            suite.startUp();
            try (Input input = session.generate(session.plan().scaled(10_000_000))) {
                suite.text(input);
            }
            Path npy = suite.output.resolveSibling("points.npy");
            PointFiles.writeNpy(session.input().columns(), npy);
            suite.binary(".npy", session.input(), npy);
            try (Input input =
                    session.input().rounded(Input::toInt32, session.run().engine())) {
                Path las = suite.output.resolveSibling("points.las");
                PointFiles.writeLas(input.columns(), las);
                suite.binary("LAS", input, las);
            }
        }
    }

    private void startUp() {
        session.begin("start-up");
        // The launcher builds the command on first use. Whatever goes wrong here goes wrong again below.
        Race building = session.race();
        building.add(vqhull(tiny, tinyFile));
        building.run(new Race.Rounds(1, 1, 0), _ -> session.run().progress().doing("building the command"));
        Race race = session.race();
        Timing ours = race.add(vqhull(tiny, tinyFile));
        Timing java = race.add(yardstick("java -version", 0, Processes.java(), "-version"));
        session.start(race, Session.ORDINARY);
        session.report("time over that of java -version", ours.over(java), TIMES, Target.atMost(10));
    }

    private void text(Input input) throws IOException {
        session.begin("text");
        Path file = output.resolveSibling("points.rbox");
        PointFiles.writeText(input.columns(), "2\n" + input.size() + "\n", file);
        Race race = session.race();
        Timing ours = race.add(vqhull(input, file));
        Timing qconvex = race.add(new Side("qconvex Fx", Side.Role.PEER, 1, input.size(), watch -> {
            ProcessBuilder command = new ProcessBuilder(installed("qconvex"), "Fx").redirectInput(file.toFile());
            watch.time(() -> Processes.run(command.redirectOutput(output.toFile()), log));
            return faultInOutput(input, 1, Answer.Match.CORNERS);
        }));
        session.start(race, Session.ORDINARY);
        session.report("speed over qconvex's", qconvex.over(ours), TIMES, Target.atLeast(3));
        Files.delete(file);
    }

    private void binary(String format, Input input, Path file) throws IOException {
        session.begin(format);
        Race race = session.race();
        Timing ours = race.add(vqhull(input, file));
        Timing startUp = race.add(vqhull(tiny, tinyFile));
        Timing cat = race.add(yardstick("cat", input.size(), "cat", file.toString()));
        session.start(race, Session.ORDINARY);
        session.report(
                "time less start-up, over cat's", (ours.best() - startUp.best()) / cat.best(), TIMES, Target.under(3));
        Files.delete(file);
    }

    private Side vqhull(Input input, Path file) {
        int threads = session.plan().threads();
        return new Side("vqhull", Side.Role.VQHULL, threads, input.size(), watch -> {
            Path launcher = session.plan().launcher().orElseThrow(() -> new Side.Absent("no --launcher was given"));
            ProcessBuilder command = new ProcessBuilder(
                    launcher.toAbsolutePath().toString(),
                    file.toString(),
                    "--to",
                    "indices",
                    "--threads",
                    "" + threads);
            watch.time(() -> Processes.run(command.redirectOutput(output.toFile()), log));
            return faultInOutput(input, 0, Answer.Match.INDICES);
        });
    }

    private Side yardstick(String name, long points, String... words) {
        ProcessBuilder command = new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        return new Side(name, Side.Role.YARDSTICK, 1, points, watch -> {
            watch.time(() -> Processes.run(command, log));
            return Optional.empty();
        });
    }

    private Optional<String> faultInOutput(Input input, int headerLines, Answer.Match match) throws IOException {
        return input.answer().faultIn(Ring.of(input.columns(), PointFiles.readIndices(output, headerLines)), match);
    }

    private static String installed(String program) throws Side.Absent {
        return Processes.onPath(program)
                .orElseThrow(() -> new Side.Absent("there is no " + program + " on the PATH"))
                .toString();
    }
}
