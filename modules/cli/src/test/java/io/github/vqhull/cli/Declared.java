package io.github.vqhull.cli;

import io.github.vqhull.VqHull;
import io.github.vqhull.cli.gather.Gatherer;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The coordinate systems that the reader of an input declares. */
final class Declared {
    private Declared() {}

    static List<Crs> by(byte[] input) throws IOException {
        List<Crs> declared = new ArrayList<>();
        PointSink real = new Gatherer(VqHull.builder(), new GatherOptions().wishes(OutputFormat.POINTS), null, _ -> {});
        PointSink sink = (PointSink) Proxy.newProxyInstance(
                PointSink.class.getClassLoader(),
                new Class<?>[] {PointSink.class},
                (_, method, args) ->
                        method.getName().equals("declare") ? declared.add((Crs) args[0]) : method.invoke(real, args));
        Progress silent = new Progress(System.err, false, Duration.ZERO);
        try (Source source = Source.of("input", new ByteArrayInputStream(input), silent)) {
            new InputOptions().inputs().read(source, sink);
        }
        return declared;
    }
}
