package io.github.vqhull.cli.gdal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds GDAL's programs. */
final class Gdal {
    static final String HOW_TO_INSTALL = "Install GDAL, as with apt install gdal-bin or brew install gdal.";

    private Gdal() {}

    /** Returns nothing if the program is not on the PATH. Relative entries of that are passed over. */
    static Optional<Path> find(String program) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            for (String name : List.of(program, program + ".exe")) {
                try {
                    Path file = Path.of(folder, name);
                    if (file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file)) {
                        return Optional.of(file);
                    }
                } catch (InvalidPathException e) {
                    break; // no program can be there
                }
            }
        }
        return Optional.empty();
    }

    static ProcessBuilder command(Path program, Path folder, List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        words.addFirst(program.toString());
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().put("PROJ_NETWORK", "OFF");
        builder.environment().put("GDAL_PAM_ENABLED", "NO");
        return builder;
    }
}
