package io.github.vqhull.ffm.loader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-x86_64/libvqhull.so",
        "Linux, aarch64, linux-aarch_64/libvqhull.so",
        "Linux, ppc64le, linux-ppcle_64/libvqhull.so",
        "Linux, riscv64, linux-riscv64/libvqhull.so",
        "Mac OS X, aarch64, osx-aarch_64/libvqhull.dylib",
        "Mac OS X, x86_64, osx-x86_64/libvqhull.dylib",
        "Windows Server 2022, amd64, windows-x86_64/vqhull.dll",
        "FreeBSD, amd64, freebsd-x86_64/libvqhull.so"
    })
    void namesFollowOsMavenPlugin(String os, String arch, String resource) {
        assertThat(Platform.of(os, arch).resource()).isEqualTo("META-INF/vqhull/" + resource);
    }
}
