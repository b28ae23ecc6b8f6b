package io.github.vqhull.cli.sink;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the parts of an input on several threads, and delivers their loads in the order of the parts. So the sink sees
 * what one thread would show it, errors included. Whichever thread finds the next load ready and the sink free delivers
 * it. A thread sleeps only when it is far ahead, since waking one can take as long as decoding a part.
 */
public final class Relay<P> {
    /** Beyond this, the sink is the slower part. */
    private static final int MOST_THREADS = 8;

    /** The loads that wait take at most this fraction of the heap, and belong to so many parts for each thread. */
    private static final int HEAP_SHARE = 8;

    private static final int PARTS_AHEAD = 3;

    /** The parts in order. One thread asks at a time. */
    public interface Parts<P> {
        /** Returns null after the last. */
        @Nullable
        P next() throws IOException;
    }

    /** One thread's means of decoding. */
    public interface Decoder<P> {
        void decode(P part, Lane lane) throws IOException;
    }

    /** Makes each thread its decoder. */
    public interface Decoders<P> {
        Decoder<P> create() throws IOException;
    }

    /** Something decoded. It is delivered on any of the threads, while no other uses the sink. */
    public interface Load {
        void deliver() throws IOException;
    }

    /** Where a decoder puts its loads, in order. */
    public interface Lane {
        /** The bytes are about how much memory the load holds. */
        void pass(long bytes, Load load) throws IOException;
    }

    private record Waiting(long bytes, Load load) {}

    private final Parts<P> parts;
    private final int mostOpen;
    private final long mostHeld = Runtime.getRuntime().maxMemory() / HEAP_SHARE;

    /** Guards the parts, which may take a while to give the next. */
    private final Object taking = new Object();

    private boolean exhausted;

    // The rest is guarded by this object.
    private final Queue<PartLane> open = new ArrayDeque<>();
    private long held;
    private boolean delivering;
    private @Nullable Throwable failure;

    private Relay(Parts<P> parts, int threads) {
        this.parts = parts;
        mostOpen = PARTS_AHEAD * threads;
    }

    public static <P> Parts<P> each(List<P> parts) {
        Iterator<P> rest = parts.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }

    /** Returns once every thread has ended. The calling thread is one of them. */
    public static <P> void run(Parts<P> parts, int threads, Decoders<P> decoders) throws IOException {
        int count = Math.clamp(threads, 1, MOST_THREADS);
        Relay<P> relay = new Relay<>(parts, count);
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            others.add(Thread.ofPlatform().daemon().name("vqhull-reader").start(() -> relay.work(decoders)));
        }
        relay.work(decoders);
        try {
            for (Thread other : others) {
                other.join();
            }
        } catch (InterruptedException e) {
            relay.fail(new InterruptedIOException("interrupted"));
            Thread.currentThread().interrupt();
        }
        relay.throwIfFailed();
    }

    private void work(Decoders<P> decoders) {
        try {
            Decoder<P> decoder = decoders.create();
            for (boolean more = true; more; ) {
                PartLane lane = new PartLane();
                try {
                    P part = take(lane);
                    more = part != null;
                    if (part != null) {
                        decoder.decode(part, lane);
                    }
                } catch (IOException e) {
                    // An error waits for its turn too, since an earlier part may have one.
                    more = false;
                    lane.pass(0, () -> {
                        throw e;
                    });
                }
                lane.end();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private @Nullable P take(PartLane lane) throws IOException {
        synchronized (taking) {
            synchronized (this) {
                while (open.size() >= mostOpen) {
                    sleep();
                }
                open.add(lane);
            }
            if (exhausted) {
                return null;
            }
            exhausted = true; // stays so if this throws
            P part = parts.next();
            exhausted = part == null;
            return part;
        }
    }

    /** Delivers all that is ready, unless another thread is doing so. */
    private void deliver() throws IOException {
        try {
            for (Waiting next = nextReady(null); next != null; next = nextReady(next)) {
                next.load.deliver();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    private synchronized @Nullable Waiting nextReady(@Nullable Waiting delivered) throws IOException {
        throwIfFailed();
        if (delivered == null && delivering) {
            return null;
        }
        held -= delivered == null ? 0 : delivered.bytes;
        PartLane first = open.peek();
        for (; first != null && first.ended && first.loads.isEmpty(); first = open.peek()) {
            open.remove();
        }
        notifyAll();
        Waiting next = first == null ? null : first.loads.poll();
        delivering = next != null;
        return next;
    }

    private synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        notifyAll();
    }

    private synchronized void throwIfFailed() throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the callers have the loops
    private synchronized void sleep() throws IOException {
        throwIfFailed();
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(new InterruptedIOException("interrupted"));
        }
        throwIfFailed();
    }

    private final class PartLane implements Lane {
        private final Queue<Waiting> loads = new ArrayDeque<>();
        private boolean ended;

        @Override
        public void pass(long bytes, Load load) throws IOException {
            synchronized (Relay.this) {
                loads.add(new Waiting(bytes, load));
                held += bytes;
            }
            deliver();
            synchronized (Relay.this) {
                // The earliest part must go on whenever nothing of it waits, or nothing would.
                while (held > mostHeld && !loads.isEmpty()) {
                    sleep();
                }
            }
        }

        void end() throws IOException {
            synchronized (Relay.this) {
                ended = true;
            }
            deliver();
        }
    }
}
