package io.github.vqhull.cli.input.binary;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** Hands the stored integers of a mapped LAS file to the engine where they lie. */
public final class LasReader {
    private LasReader() {}

    public static void read(Source source, PointSink sink) throws IOException {
        MemorySegment file = source.map();
        LasHeader header = LasHeader.of(file, source);
        long at = header.pointsAt();
        if (header.compressed()) {
            LazReader.read(file, header, source, sink);
            return;
        }
        long held = (header.pointsEnd() - at) / header.recordBytes();
        if (header.count() > held) {
            throw source.refuse(
                    "is cut short: the header claims " + header.count() + " points, but the file holds " + held + ".");
        }
        if (header.count() < held) {
            sink.note(source.name() + ": there is room for " + held + " points, but only the " + header.count()
                    + " that the header counts are read.");
        }
        if (header.count() > 0) {
            Points stored = Points.strided(
                    file, LittleEndian.INT32, at, at + Integer.BYTES, header.recordBytes(), header.count());
            sink.addAll(stored, header.grid(), source);
        }
    }
}
