package io.github.vqhull.jvm.vector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorSupportTest {
    private static final String HOTSPOT = "OpenJDK 64-Bit Server VM";

    @Test
    void usualMachinesAreFast() {
        assertThat(VectorSupport.whySlow(HOTSPOT, "mixed mode, sharing", "amd64", 512))
                .isEmpty();
        assertThat(VectorSupport.whySlow(HOTSPOT, "mixed mode", "aarch64", 128)).isEmpty();
    }

    @Test
    void eachCauseOfSlownessIsNamed() {
        assertThat(VectorSupport.whySlow(HOTSPOT, "mixed mode, emulated-client", "amd64", 512))
                .hasValueSatisfying(reason -> assertThat(reason).contains("C2"));
        assertThat(VectorSupport.whySlow("Eclipse OpenJ9 VM", "", "amd64", 512))
                .hasValueSatisfying(reason -> assertThat(reason).contains("OpenJ9"));
        assertThat(VectorSupport.whySlow(HOTSPOT, "mixed mode", "s390x", 256))
                .hasValueSatisfying(reason -> assertThat(reason).contains("s390x"));
        assertThat(VectorSupport.whySlow(HOTSPOT, "mixed mode", "amd64", 64))
                .hasValueSatisfying(reason -> assertThat(reason).contains("MaxVectorSize"));
    }
}
