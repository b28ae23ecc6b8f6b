package io.github.vqhull.ffm.loader;

import java.util.Locale;

/** An operating system and a processor, by os-maven-plugin's names. */
public record Platform(String os, String arch) {
    public static Platform current() {
        return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    }

    /** Translates the values of the system properties {@code os.name} and {@code os.arch}. */
    static Platform of(String osName, String osArch) {
        String os = osName.toLowerCase(Locale.ROOT).replace(" ", "");
        if (os.startsWith("mac")) {
            os = "osx";
        } else if (os.startsWith("windows")) {
            os = "windows";
        }
        String arch = switch (osArch) {
            case "amd64", "x86_64" -> "x86_64";
            case "aarch64", "arm64" -> "aarch_64";
            case "x86", "i386" -> "x86_32";
            case "arm" -> "arm_32";
            case "ppc64" -> "ppc_64";
            case "ppc64le" -> "ppcle_64";
            case "s390x" -> "s390_64";
            case "loongarch64" -> "loongarch_64";
            default -> osArch;
        };
        return new Platform(os, arch);
    }

    public String classifier() {
        return os + "-" + arch;
    }

    /** The name of the classifier jar as a module. */
    public String moduleName() {
        return "io.github.vqhull." + os + "." + arch;
    }

    public String fileName() {
        return switch (os) {
            case "windows" -> "vqhull.dll";
            case "osx" -> "libvqhull.dylib";
            default -> "libvqhull.so";
        };
    }

    /** The library's place in the classifier jar. */
    public String resource() {
        return "META-INF/vqhull/" + classifier() + "/" + fileName();
    }
}
