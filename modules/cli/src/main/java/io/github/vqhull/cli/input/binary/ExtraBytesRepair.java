package io.github.vqhull.cli.input.binary;

import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import java.lang.reflect.Field;

/**
 * Mends a fault of laszip4j 0.20 in the extra bytes of point formats 0 to 5. Each is stored as its difference from the
 * previous point's, but the decoder adds every difference to the chunk's first point.
 */
final class ExtraBytesRepair {
    private final Object item;
    private final Field previous;

    /** The reader must be set up, with the extra bytes as its last item. */
    ExtraBytesRepair(LASreadPoint reader) {
        try {
            Object[] items = (Object[]) EdgeBitRepair.field(LASreadPoint.class, "readers_compressed")
                    .get(reader);
            item = items[items.length - 1];
            previous = EdgeBitRepair.field(item.getClass(), "last_item");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the version of laszip4j that the command was built with", e);
        }
    }

    /** Makes the point that was just decoded the previous one. */
    void follow(LASpoint point) {
        Object[] records = point.PointRecords;
        try {
            previous.set(item, records[records.length - 1]);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The field was made accessible", e);
        }
    }
}
