package io.github.vqhull.segments;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SharedAccessTest {
    @Test
    void anotherThreadReadsTheOwnersSegmentThroughTheView() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment view = SharedAccess.of(
                            arena.allocateFrom(JAVA_DOUBLE, 2.5).asReadOnly())
                    .orElseThrow();
            assertThat(view.isReadOnly()).isTrue();
            assertThat(CompletableFuture.supplyAsync(() -> view.get(JAVA_DOUBLE, 0))
                            .join())
                    .isEqualTo(2.5);
        }
    }

    @Test
    void onlyTheOwnerOfAnOpenArenaGetsAView() {
        MemorySegment segment;
        try (Arena arena = Arena.ofConfined()) {
            segment = arena.allocate(8);
            assertThat(CompletableFuture.supplyAsync(() -> SharedAccess.of(segment))
                            .join())
                    .isEmpty();
        }
        assertThat(SharedAccess.of(segment)).isEmpty();
    }

    @Test
    void sharedArenaKeepsItsChecks() {
        try (Arena arena = Arena.ofShared()) {
            MemorySegment segment = arena.allocate(8);
            assertThat(SharedAccess.of(segment)).containsSame(segment);
        }
    }
}
