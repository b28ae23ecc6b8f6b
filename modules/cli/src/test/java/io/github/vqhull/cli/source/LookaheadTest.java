package io.github.vqhull.cli.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    @Test
    void askingWhatIsAvailableDoesNotShortenTheNextRead() throws IOException {
        Lookahead bytes = new Lookahead(new ByteArrayInputStream(new byte[] {1, 2, 3, 4, 5}));
        byte[] target = new byte[4];
        assertThat(bytes.available()).isPositive();
        assertThat(bytes.read(target, 0, 4)).isEqualTo(4);
        assertThat(target).containsExactly(1, 2, 3, 4);
        assertThat(bytes.available()).isPositive();
        assertThat(bytes.read(target, 0, 4)).isEqualTo(1);
        assertThat(bytes.read(target, 0, 4)).isEqualTo(-1);
    }
}
