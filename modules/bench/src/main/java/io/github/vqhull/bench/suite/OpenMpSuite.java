package io.github.vqhull.bench.suite;

import static io.github.vqhull.bench.report.Figure.Unit.TIMES;

import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.bench.peer.Call;
import io.github.vqhull.bench.peer.Remote;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The same kernel on OpenMP's threads and on its own. The launcher names the two files. */
final class OpenMpSuite {
    private OpenMpSuite() {}

    static void measure(Session session) {
        Input input = session.input();
        int threads = session.plan().threads();
        Path poolFile = Path.of(System.getProperty("vqhull.library", ""));
        Path openMpFile = Path.of(System.getProperty("vqhull.bench.openmp", ""));
        Race race = session.race();
        if (!Files.isRegularFile(poolFile) || !Files.isRegularFile(openMpFile)) {
            race.add(Side.absent("VQhull, OpenMP", threads, input.size(), "no OpenMP kernel was built"));
            session.start(race, Session.ORDINARY);
            return;
        }
        try (Remote pool = Remote.kernel(input, session.run().folder(), poolFile);
                Remote openMp = Remote.kernel(input, session.run().folder(), openMpFile)) {
            List<Pair> pairs = List.of(Call.INDICES, Call.QUICKHULL).stream()
                    .map(call -> new Pair(
                            call,
                            race.add(pool.vqhull(call.label() + ", own pool", call, threads)),
                            race.add(openMp.vqhull(call.label() + ", OpenMP", call, threads))))
                    .toList();
            session.start(race, Session.ORDINARY);
            for (Pair pair : pairs) {
                session.report(
                        pair.call.label() + ", time on OpenMP over time on the own pool",
                        pair.openMp.over(pair.pool),
                        TIMES);
            }
        }
    }

    private record Pair(Call call, Timing pool, Timing openMp) {}
}
