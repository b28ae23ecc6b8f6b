package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit codes: 0; 1 for bad input or failed output; 2 for a wrong call. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The library logs why it falls back. A user needs the sentence, not the date and the class.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%5$s%n");
        System.exit(run(args, Console.ofProcess()));
    }

    static int run(String[] args, Console console) {
        // Only the command that runs is built, since picocli's reflection is most of the start-up.
        Command command = switch (args.length == 0 ? "" : args[0]) {
            case "demo" -> new DemoCommand();
            case "info" -> new InfoCommand();
            case "generate" -> new GenerateCommand();
            default -> new HullCommand();
        };
        try {
            if (args.length > 0 && args[0].equals("bench")) {
                throw Failure.wrongCall("The benchmark runs from a checkout of VQhull, as bin/vqhull bench.");
            }
            // The commonest calls do without picocli altogether.
            if (command instanceof HullCommand hull && hull.takeSimple(args)) {
                command.run(console);
                return 0;
            }
            return Parser.parseAndRun(command, args, console);
        } catch (Failure e) {
            return report(e, console);
        } catch (OutOfMemoryError e) {
            return report(
                    Failure.outOfMemory(command instanceof HullCommand ? "vqhull" : "vqhull " + args[0]), console);
        } finally {
            console.progress().clear();
        }
    }

    /** A class of its own, since verifying it loads some of picocli's. */
    private static final class Parser {
        static int parseAndRun(Command command, String[] args, Console console) {
            // The converters for dates and SQL are found by reflection, and none is needed.
            System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
            CommandLine line = new CommandLine(command)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setInterpolateVariables(false);
            try {
                line.parseArgs(command instanceof HullCommand ? args : Arrays.copyOfRange(args, 1, args.length));
                if (line.isUsageHelpRequested()) {
                    Destination.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF), console);
                } else if (line.isVersionHelpRequested()) {
                    Destination.print(InfoCommand.version() + "\n", console);
                } else {
                    command.run(console);
                }
                return 0;
            } catch (ParameterException e) {
                console.say(String.valueOf(e.getMessage()));
                PrintWriter err = new PrintWriter(new OutputStreamWriter(console.err(), UTF_8));
                UnmatchedArgumentException.printSuggestions(e, err);
                err.flush();
                console.say("See " + line.getCommandName() + " --help.");
                return 2;
            }
        }
    }

    private static int report(Failure failure, Console console) {
        if (failure.exitCode() != 0) {
            console.say(String.valueOf(failure.getMessage()));
        }
        return failure.exitCode();
    }
}
