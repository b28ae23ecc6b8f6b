package io.github.vqhull.ffm.loader;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import io.github.vqhull.ffm.generated.Functions;
import io.github.vqhull.ffm.generated.vqhull_h;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Optional;

/** Questions a library that is mapped but not yet trusted. The bindings cannot, as they keep the first that they meet. */
final class Examination {
    private static final String ABI_VERSION = "vqhull_abi_version";

    private final MethodHandle number = Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(JAVA_INT));
    private final MethodHandle pointer = Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(ADDRESS));
    private final SymbolLookup symbols;

    Examination(SymbolLookup symbols) {
        this.symbols = symbols;
    }

    /** Returns what is wrong with the library, as the end of a sentence about it. */
    Optional<String> fault() {
        if (symbols.find(ABI_VERSION).isEmpty()) {
            return Optional.of("is not VQhull's (it lacks " + ABI_VERSION + ")");
        }
        // Functions are only ever added, so a newer library will do.
        int version = number(ABI_VERSION);
        if (version < vqhull_h.VQHULL_ABI_VERSION()) {
            return Optional.of("has ABI version " + version + ", and " + vqhull_h.VQHULL_ABI_VERSION() + " is needed");
        }
        for (String name : Functions.NAMES) {
            if (symbols.find(name).isEmpty()) {
                return Optional.of("lacks " + name);
            }
        }
        String failure = text("vqhull_self_test");
        return failure.isEmpty()
                ? Optional.empty()
                : Optional.of("failed its self-test on " + text("vqhull_instruction_set") + " (" + failure + ")");
    }

    /** Describes a library that has no fault. */
    Library describe(String remark) {
        return new Library(
                text("vqhull_instruction_set"),
                text("vqhull_thread_runtime").equals("openmp"),
                number("vqhull_default_threads"),
                remark);
    }

    private int number(String function) {
        try {
            return (int) number.invokeExact(symbols.findOrThrow(function));
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    private String text(String function) {
        try {
            MemorySegment text = (MemorySegment) pointer.invokeExact(symbols.findOrThrow(function));
            return text.address() == 0 ? "" : text.reinterpret(Long.MAX_VALUE).getString(0);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }
}
