package io.github.vqhull.bench.peer;

import io.github.vqhull.bench.measure.Side;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A C++ library, behind a small program that is compiled when it is first needed. */
public enum CompiledPeer {
    CGAL("CGAL", "cgal", "-frounding-math -lgmp -lmpfr"),
    QHULL("Qhull", "qhull", "-lqhull_r"),
    S2("S2", "s2", "-ls2");

    private final String label;
    private final String stem;
    private final String flags;

    CompiledPeer(String label, String stem, String flags) {
        this.label = label;
        this.stem = stem;
        this.flags = flags;
    }

    public String label() {
        return label;
    }

    Path program(Path folder) throws IOException, InterruptedException, Side.Absent {
        Path program = folder.resolve(stem);
        if (Files.exists(program)) {
            return program;
        }
        Path compiler = Processes.onPath("c++").orElseThrow(() -> new Side.Absent("there is no c++ on the PATH"));
        extract("peer.h", folder);
        Path source = extract(stem + ".cpp", folder);
        List<String> command = new ArrayList<>(List.of(compiler.toString(), "-std=c++17", "-O3", "-DNDEBUG"));
        command.addAll(List.of(source.toString(), "-o", program.toString()));
        command.addAll(Arrays.asList(flags.split(" ", -1)));
        try {
            Processes.run(new ProcessBuilder(command), folder.resolve(stem + ".log"));
        } catch (IOException e) {
            throw new Side.Absent("cannot compile against " + label + "; are its headers installed? "
                    + Objects.toString(e.getMessage()).replace(folder + "/", ""));
        }
        return program;
    }

    private static Path extract(String name, Path folder) throws IOException {
        try (InputStream text = Objects.requireNonNull(CompiledPeer.class.getResourceAsStream(name))) {
            Files.copy(text, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        return folder.resolve(name);
    }
}
