package io.github.vqhull.ffm.loader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An operating system and a processor, by os-maven-plugin's names, and whether the C library is musl. */
public record Platform(String os, String arch, boolean musl) {
    /** The classifier of the jar that holds the kernel of every platform. */
    static final String ALL = "all-platforms";

    private static final Set<String> PUBLISHED = Set.of(
            "linux-x86_64", "linux-x86_64-musl", "linux-aarch_64", "osx-aarch_64", "osx-x86_64", "windows-x86_64");

    public static Platform current() {
        String osName = System.getProperty("os.name", "");
        return of(osName, System.getProperty("os.arch", ""), osName.equals("Linux") ? mappedFiles() : "");
    }

    /** Translates the system properties {@code os.name} and {@code os.arch}, and the text of a process's maps file. */
    static Platform of(String osName, String osArch, String mappedFiles) {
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
        // Alpine's name for musl, and Debian's.
        boolean musl = mappedFiles.contains("/ld-musl-") || mappedFiles.contains("-linux-musl/libc.so");
        return new Platform(os, arch, musl);
    }

    // A machine may have both C libraries. What counts is the one in this process.
    private static String mappedFiles() {
        try (InputStream maps = new FileInputStream("/proc/self/maps")) {
            return new String(maps.readAllBytes(), ISO_8859_1);
        } catch (IOException noProcFolder) {
            return "";
        }
    }

    public String classifier() {
        return os + "-" + arch + (musl ? "-musl" : "");
    }

    /** The classifiers whose kernels can run here, the preferred one first. */
    List<String> classifiers() {
        return classifier().equals("linux-x86_64")
                ? List.of("linux-x86_64-openmp", classifier())
                : List.of(classifier());
    }

    /** Whether the project builds a classifier jar for this platform. */
    boolean isPublished() {
        return PUBLISHED.contains(classifier());
    }

    /** The name of a classifier jar as a module. */
    public static String moduleName(String classifier) {
        return "io.github.vqhull." + classifier.replace('-', '.');
    }

    public String fileName() {
        return switch (os) {
            case "windows" -> "vqhull.dll";
            case "osx" -> "libvqhull.dylib";
            default -> "libvqhull.so";
        };
    }

    /** The library's place in a classifier jar. */
    public String resource(String classifier) {
        return "META-INF/vqhull/" + classifier + "/" + fileName();
    }
}
