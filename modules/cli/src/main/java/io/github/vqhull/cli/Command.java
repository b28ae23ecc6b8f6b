package io.github.vqhull.cli;

import picocli.CommandLine.Option;

/** A command whose options picocli has set. */
abstract class Command {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = 101,
            description = "Show the version.")
    boolean version;

    /** Ends with a {@link Failure} if anything goes wrong. */
    abstract void run(Console console);
}
