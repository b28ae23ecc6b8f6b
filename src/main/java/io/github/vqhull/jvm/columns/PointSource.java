package io.github.vqhull.jvm.columns;

import java.util.Optional;

/** An input as the algorithms see it, whatever its layout. It is only read. */
public interface PointSource {
    long count();

    double x(long i);

    double y(long i);

    /** Copies the coordinates of a range to the start of the reader's buffer. Only {@link PointReader} calls this. */
    void copyTo(PointReader reader, long from, int count);

    /** Returns a view for every thread, or nothing if the points must be read on this one. */
    Optional<PointSource> shared();
}
