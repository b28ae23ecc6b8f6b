package io.github.vqhull.backend;

import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The best backend of any Java from 17 on. This is the one place where code for Java 17 names code for Java 25, which
 * the JVM loads only when the call is made.
 */
public final class BestKernel {
    private static final int FOREIGN_RELEASE = 25;

    private record Chosen(Kernel kernel, int threads, String report) {}

    // Not set by a static initialiser, whose failure would be an Error and would lose its message on the second call.
    private static volatile @Nullable Chosen chosen;

    private BestKernel() {}

    public static Kernel get() {
        return chosen().kernel();
    }

    /** Returns the most threads for one call, unless the user sets them. */
    public static int defaultThreads() {
        return chosen().threads();
    }

    /** Returns one line that says which backend runs, and why. */
    public static String report() {
        return chosen().report();
    }

    private static Chosen chosen() {
        Chosen known = chosen;
        if (known == null) {
            known = Runtime.version().feature() >= FOREIGN_RELEASE ? amongAll() : scalar();
            chosen = known;
        }
        return known;
    }

    private static Chosen amongAll() {
        BackendChoice choice = BackendChoice.of(null);
        Kernel kernel = choice.kernel();
        return new Chosen(
                kernel,
                choice.defaultThreads(),
                "Backend " + choice.backend() + " (" + kernel.instructionSet() + "). " + choice.explanation());
    }

    private static Chosen scalar() {
        String why = "NATIVE and VECTOR need Java " + FOREIGN_RELEASE + ", and this is Java "
                + Runtime.version().feature() + ".";
        BackendName named = BackendName.fromProperty();
        if (named != null && named != BackendName.SCALAR) {
            throw new IllegalStateException(
                    "Backend " + named + " is set by -D" + BackendName.PROPERTY + " but cannot run. " + why);
        }
        Kernel kernel = JavaKernel.scalar();
        return new Chosen(
                kernel,
                Runtime.getRuntime().availableProcessors(),
                "Backend SCALAR (" + kernel.instructionSet() + "). " + why);
    }
}
