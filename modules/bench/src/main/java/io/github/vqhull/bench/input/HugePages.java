package io.github.vqhull.bench.input;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Objects;

/** Native memory on transparent huge pages, where Linux grants them. */
@SuppressWarnings("restricted")
public final class HugePages {
    private static final long PAGE_BYTES = 2 << 20;
    private static final int MADV_HUGEPAGE = 14;

    private HugePages() {}

    /** Returns memory with unspecified contents. An arena's own would be zeroed, on small pages, before the advice. */
    public static MemorySegment allocate(Arena arena, long bytes) {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return arena.allocate(bytes, PAGE_BYTES);
        }
        long whole = (bytes / PAGE_BYTES + 1) * PAGE_BYTES;
        MemorySegment memory = (MemorySegment) call(Libc.ALIGNED_ALLOC, PAGE_BYTES, whole);
        if (memory.address() == 0) {
            throw new OutOfMemoryError("Cannot allocate " + bytes + " bytes. Use --points to ask for less.");
        }
        call(Libc.MADVISE, memory, whole, MADV_HUGEPAGE); // if refused, every side gets small pages alike
        return memory.reinterpret(bytes, arena, address -> call(Libc.FREE, address));
    }

    private static Object call(MethodHandle function, Object... arguments) {
        try {
            return Objects.requireNonNullElse(function.invokeWithArguments(arguments), "void");
        } catch (Throwable e) {
            throw new IllegalStateException("Cannot call the C library", e);
        }
    }

    private static final class Libc {
        static final MethodHandle ALIGNED_ALLOC =
                find("aligned_alloc", FunctionDescriptor.of(ADDRESS, JAVA_LONG, JAVA_LONG));
        static final MethodHandle MADVISE =
                find("madvise", FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_LONG, JAVA_INT));
        static final MethodHandle FREE = find("free", FunctionDescriptor.ofVoid(ADDRESS));

        private static MethodHandle find(String name, FunctionDescriptor type) {
            Linker linker = Linker.nativeLinker();
            return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), type);
        }
    }
}
