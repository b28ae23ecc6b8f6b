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
        Platform platform = Platform.of(os, arch, "");
        assertThat(platform.resource(platform.classifier())).isEqualTo("META-INF/vqhull/" + resource);
    }

    @ParameterizedTest
    @CsvSource({
        "/lib/ld-musl-x86_64.so.1, linux-x86_64-musl",
        "/usr/lib/x86_64-linux-musl/libc.so, linux-x86_64-musl",
        "/usr/lib/x86_64-linux-gnu/libc.so.6, linux-x86_64-openmp linux-x86_64",
        "/home/musl/libc.so.6, linux-x86_64-openmp linux-x86_64"
    })
    void theCLibraryInTheProcessDecidesWhichKernelsAreTried(String file, String classifiers) {
        String maps = "7f1c2a614000-7f1c2a668000 r-xp 00014000 00:2a 1234    " + file + "\n";
        assertThat(Platform.of("Linux", "amd64", maps).classifiers()).containsExactly(classifiers.split(" ", -1));
    }
}
