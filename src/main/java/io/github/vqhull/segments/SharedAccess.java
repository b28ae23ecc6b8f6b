package io.github.vqhull.segments;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/**
 * Lets pool threads use the memory of a confined arena while its owner waits in a call. That is safe because only the
 * owner can close the arena. A view must therefore not outlive the call that made it. Other segments are handed back
 * as they are, so that a shared arena keeps its own checks.
 */
public final class SharedAccess {
    // Never started: it only stands for a thread that owns nothing.
    private static final Thread STRANGER =
            Thread.ofVirtual().inheritInheritableThreadLocals(false).unstarted(() -> {});

    static {
        STRANGER.setContextClassLoader(null);
    }

    private SharedAccess() {}

    /** Returns a view for every thread, or nothing if the segment must be used on this one. */
    @SuppressWarnings("restricted") // reached only with native access, so the JVM neither warns nor refuses
    public static Optional<MemorySegment> of(MemorySegment segment) {
        if (segment.isAccessibleBy(STRANGER)) {
            return Optional.of(segment);
        }
        boolean ownedAndOpen = segment.isAccessibleBy(Thread.currentThread())
                && segment.scope().isAlive();
        if (ownedAndOpen && segment.isNative() && SharedAccess.class.getModule().isNativeAccessEnabled()) {
            return Optional.of(segment.reinterpret(Arena.global(), null));
        }
        return Optional.empty();
    }
}
