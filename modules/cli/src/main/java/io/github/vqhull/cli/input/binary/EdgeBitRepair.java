package io.github.vqhull.cli.input.binary;

import com.github.mreutegg.laszip4j.laszip.ArithmeticDecoder;
import com.github.mreutegg.laszip4j.laszip.ArithmeticModel;
import com.github.mreutegg.laszip4j.laszip.LASreadItemCompressed_POINT10_v1;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import java.lang.reflect.Field;
import java.util.Arrays;

/**
 * Mends a fault of laszip4j 0.20 in version 1 of LAZ's point item. That item decodes a changed byte of flags with the
 * model for the previous byte, which it takes as signed, so it fails once the edge-of-flight-line bit was set. Its
 * types cannot be extended from outside. So this stands in for its decoder, and just before such a change hands it
 * the right model in slot 0.
 */
final class EdgeBitRepair extends ArithmeticDecoder {
    private static final int FLAGS_CHANGE = 1 << 4;
    private static final int BYTE_VALUES = 256;

    private final Object item;
    private final ArithmeticDecoder decoder;
    private final Object changes;
    private final ArithmeticModel[] slots;
    private final Field lastPoint;
    private final Field flags;
    private final ArithmeticModel[] models = new ArithmeticModel[BYTE_VALUES];

    private EdgeBitRepair(Object item) throws ReflectiveOperationException {
        this.item = item;
        decoder = (ArithmeticDecoder) field(item.getClass(), "dec").get(item);
        changes = field(item.getClass(), "m_changed_values").get(item);
        slots = (ArithmeticModel[]) field(item.getClass(), "m_bit_byte").get(item);
        lastPoint = field(item.getClass(), "last_item");
        flags = field(lastPoint.getType(), "Flags");
    }

    /** The reader must be set up. Does nothing to the other versions. */
    static void applyTo(LASreadPoint reader) {
        try {
            Object[] items =
                    (Object[]) field(LASreadPoint.class, "readers_compressed").get(reader);
            if (items != null && items[0] instanceof LASreadItemCompressed_POINT10_v1 item) {
                field(item.getClass(), "dec").set(item, new EdgeBitRepair(item));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the version of laszip4j that the command was built with", e);
        }
    }

    /** Each chunk starts with fresh models. */
    @Override
    public void initSymbolModel(ArithmeticModel model) {
        decoder.initSymbolModel(model);
        if (model.equals(changes)) {
            Arrays.fill(models, null);
        }
    }

    @Override
    public int decodeSymbol(ArithmeticModel model) {
        int symbol = decoder.decodeSymbol(model);
        if (model.equals(changes) && (symbol & FLAGS_CHANGE) != 0) {
            try {
                Object point = lastPoint.get(item);
                slots[0] = modelAfter(Byte.toUnsignedInt(flags.getByte(point)));
                flags.setByte(point, (byte) 0);
            } catch (IllegalAccessException e) {
                throw new LinkageError("The field was made accessible", e);
            }
        }
        return symbol;
    }

    private ArithmeticModel modelAfter(int previous) {
        if (models[previous] == null) {
            models[previous] = decoder.createSymbolModel(BYTE_VALUES);
            decoder.initSymbolModel(models[previous]);
        }
        return models[previous];
    }

    static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
