package io.github.vqhull.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Rapl;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoteTest {
    @TempDir
    Path folder;

    private final Input input = Input.proven(Shape.DISK, Columns.generate(Shape.DISK, 1, 2000), Call.INDICES.engine(1));

    @AfterEach
    void closeInput() throws IOException {
        input.close();
    }

    private Timing time(Side side) {
        try (Rapl rapl = Rapl.open(folder)) {
            Race race = new Race(rapl, 1);
            race.add(side);
            return race.run(new Race.Rounds(2, 2, 0), _ -> {}).getFirst();
        }
    }

    @Test
    void aPeerThatCrashesIsReportedAndStartedAgainForItsOtherSide() throws Exception {
        Optional<Path> compiler = Processes.onPath("cc");
        assumeTrue(compiler.isPresent(), "there is no C compiler");
        Path source = Files.writeString(folder.resolve("peer.c"), """
                #include <stdio.h>
                #include <stdlib.h>
                size_t VecQuickhull(size_t n, double* x, double* y) { printf("chatter"); fflush(stdout); return 3; }
                size_t VecQuickhullP(size_t n, double* x, double* y) { abort(); }
                """);
        Path library = folder.resolve("libpeer.so");
        Processes.run(
                new ProcessBuilder(
                        compiler.get().toString(), "-shared", "-fPIC", source.toString(), "-o", library.toString()),
                folder.resolve("cc.log"));
        try (Remote remote = Remote.library(input, folder, Optional.of(library), 2)) {
            assertThat(time(remote.peer("peer", 2)).reason()).startsWith("crashed with signal 6");
            Timing wrong = time(remote.peer("peer", 1));
            assertThat(wrong.reason())
                    .isEqualTo("3 vertices, not " + input.answer().vertices());
            assertThat(wrong.seconds()).hasSize(2);
        }
    }

    @Test
    void aFileThatIsNoLibraryIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "no library");
        try (Remote remote = Remote.library(input, folder, Optional.of(text), 1)) {
            Timing timing = time(remote.peer("peer", 1));
            assertThat(timing.outcome()).isEqualTo(Timing.Outcome.FAILED);
            assertThat(timing.reason()).contains("notes.txt");
        }
    }

    @Test
    void aChildJvmGivesTheProvenAnswerForEveryCall() throws Exception {
        try (Remote remote = Remote.vqhull(input, folder, Map.of())) {
            for (Call call : Call.values()) {
                assertThat(input.answer().faultIn(remote.compute(call, 2).answer(), call.match()))
                        .isEmpty();
            }
        }
    }

    @Test
    void qhullFindsTheSameCorners() {
        assertAgrees(CompiledPeer.QHULL);
    }

    @Test
    @Tag("long")
    void cgalFindsTheSameCorners() {
        assertAgrees(CompiledPeer.CGAL);
    }

    private void assertAgrees(CompiledPeer peer) {
        try (Remote remote = Remote.compiled(input, folder, peer)) {
            Timing timing = time(remote.peer(peer.label(), 1));
            assumeTrue(timing.outcome() != Timing.Outcome.ABSENT, timing.reason());
            assertThat(timing.outcome()).as(timing.reason()).isEqualTo(Timing.Outcome.CORRECT);
        }
    }
}
