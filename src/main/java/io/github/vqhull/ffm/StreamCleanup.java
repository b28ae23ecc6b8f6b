package io.github.vqhull.ffm;

import static java.lang.invoke.MethodType.methodType;

import io.github.vqhull.ffm.generated.vqhull_h;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * What the JDK's cleaner does with an unreachable stream.
 *
 * <p>The cleaner holds the action strongly, and a lambda holds its class loader, and that holds every static field. An
 * application that kept a stream in one could then never be collected. So the action is made of the JDK's classes alone,
 * except in the system class loader, which is never discarded and where start-up time counts.
 */
final class StreamCleanup {
    private static final boolean PERMANENT =
            ClassLoader.getSystemClassLoader().equals(StreamCleanup.class.getClassLoader());

    private StreamCleanup() {}

    /** Returns an action that destroys the stream it is given, and then adds {@code change} to {@code total}. */
    @SuppressWarnings("unchecked") // the handle takes a segment
    static Consumer<MemorySegment> of(AtomicLong total, AtomicLong change) {
        if (PERMANENT) {
            return stream -> {
                vqhull_h.vqhull_stream_destroy(stream);
                total.addAndGet(change.get());
            };
        }
        final class Linked {
            static final MethodHandle HANDLE = link();
        }
        return MethodHandleProxies.asInterfaceInstance(
                Consumer.class, MethodHandles.insertArguments(Linked.HANDLE, 0, total, change));
    }

    private static MethodHandle link() {
        try {
            MethodHandles.Lookup jdk = MethodHandles.publicLookup();
            MethodHandle add = MethodHandles.filterArguments(
                    jdk.findVirtual(AtomicLong.class, "addAndGet", methodType(long.class, long.class)),
                    1,
                    jdk.findVirtual(AtomicLong.class, "get", methodType(long.class)));
            return MethodHandles.collectArguments(
                    MethodHandles.dropReturn(add), 2, vqhull_h.vqhull_stream_destroy$handle());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
