package io.github.vqhull.ffm;

import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;

/**
 * A native stream that is destroyed once it is unreachable. Each method ends with {@link CollectedMemory#resize},
 * which keeps the stream alive until then, and is synchronized, so that threads that share one by mistake cannot
 * corrupt native memory.
 */
final class CollectedStream implements HullStream {
    private final NativeStream stream;
    private final CollectedMemory memory;

    CollectedStream(Settings settings) {
        stream = new NativeStream(settings);
        memory = new CollectedMemory(stream.address());
        memory.resize(stream.bytes());
    }

    @Override
    public synchronized void add(Source points, long firstIndex) {
        try {
            stream.add(SegmentSource.of(points), firstIndex);
        } finally {
            memory.resize(stream.bytes());
        }
    }

    @Override
    public synchronized void merge(Vertices points) {
        try {
            stream.merge(points);
        } finally {
            memory.resize(stream.bytes());
        }
    }

    @Override
    public synchronized Vertices hull() {
        try {
            return stream.copyHull();
        } finally {
            memory.resize(stream.bytes());
        }
    }
}
