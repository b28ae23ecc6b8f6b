package io.github.vqhull.cli.sink;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the parts of an input on several threads, which take turns at the sink in the order of the parts. So the
 * sink sees what one thread would show it, errors included. A thread whose turn has not come holds its loads back, up
 * to a share of the heap.
 */
public final class Relay<P> {
    /** Beyond this, the turns at the sink are the slower part. */
    private static final int MOST_THREADS = 8;

    /** All threads together hold back at most this fraction of the heap. */
    private static final int HEAP_SHARE = 8;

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

    /** Something decoded. It is delivered on the thread that made it, while no other uses the sink. */
    public interface Load {
        void deliver() throws IOException;
    }

    /** Where a decoder puts its loads, in order. */
    public interface Lane {
        /** The bytes are about how much memory the load holds. */
        void pass(long bytes, Load load) throws IOException;
    }

    private final Parts<P> parts;
    private final long mostHeld;
    private final Object taking = new Object();
    private long taken;
    private boolean exhausted;
    private volatile long turn;
    private volatile @Nullable Throwable failure;

    private Relay(Parts<P> parts, int threads) {
        this.parts = parts;
        mostHeld = Runtime.getRuntime().maxMemory() / HEAP_SHARE / threads;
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
            others.add(Thread.ofPlatform().daemon().name("vqhull-reader").start(relay.new Runner(decoders)));
        }
        relay.new Runner(decoders).run();
        try {
            for (Thread other : others) {
                other.join();
            }
        } catch (InterruptedException e) {
            relay.fail(new InterruptedIOException("interrupted"));
            Thread.currentThread().interrupt();
        }
        switch (relay.failure) {
            case null -> {}
            case IOException e -> throw e;
            case Error e -> throw e;
            case Throwable e -> throw (RuntimeException) e;
        }
    }

    private synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        notifyAll();
    }

    private synchronized void endTurn() {
        long ended = turn;
        turn = ended + 1;
        notifyAll();
    }

    private synchronized void awaitTurn(long wanted) throws InterruptedIOException {
        try {
            while (turn != wanted && failure == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (turn != wanted || failure != null) {
            throw new InterruptedIOException("interrupted");
        }
    }

    private final class Runner implements Runnable, Lane {
        private final Decoders<P> decoders;
        private final List<Load> held = new ArrayList<>();
        private long heldBytes;
        private long number;

        Runner(Decoders<P> decoders) {
            this.decoders = decoders;
        }

        @Override
        public void run() {
            try {
                Decoder<P> decoder = decoders.create();
                while (decodeNext(decoder)) {
                    deliver();
                    endTurn();
                }
            } catch (IOException | RuntimeException | Error e) {
                fail(e);
            }
        }

        /** An error waits for its turn too, since an earlier part may have one. */
        private boolean decodeNext(Decoder<P> decoder) throws IOException {
            try {
                P part = take();
                if (part != null) {
                    decoder.decode(part, this);
                }
                return part != null;
            } catch (IOException e) {
                deliver();
                throw e;
            }
        }

        private @Nullable P take() throws IOException {
            synchronized (taking) {
                if (exhausted || failure != null) {
                    return null;
                }
                number = taken++;
                exhausted = true; // stays so if this throws
                P part = parts.next();
                exhausted = part == null;
                return part;
            }
        }

        @Override
        public void pass(long bytes, Load load) throws IOException {
            held.add(load);
            heldBytes += bytes;
            if (turn == number || heldBytes > mostHeld || failure != null) {
                deliver();
            }
        }

        private void deliver() throws IOException {
            awaitTurn(number);
            try {
                for (Load load : held) {
                    load.deliver();
                }
            } finally {
                held.clear();
                heldBytes = 0;
            }
        }
    }
}
