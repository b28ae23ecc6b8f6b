package io.github.vqhull.cli;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code vqhull info}. */
@CommandLine.Command(
        name = "vqhull info",
        sortOptions = false,
        separator = " ",
        abbreviateSynopsis = true,
        description = "Says which backend and instruction set run, and why.%n")
final class InfoCommand extends Command {
    @Mixin
    EngineOptions engine = new EngineOptions();

    static String version() {
        String version = InfoCommand.class.getPackage().getImplementationVersion();
        return version == null ? "vqhull" : "vqhull " + version;
    }

    @Override
    void run(Console console) {
        String platform = "Java " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
        Destination.print(
                version() + " on " + platform + "\n"
                        + engine.builder().build().report().strip() + "\n",
                console);
    }
}
