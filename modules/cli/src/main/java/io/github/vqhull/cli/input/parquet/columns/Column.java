package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Objects;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** One column of one row group, taken a slice at a time. Memory follows a page's bytes, and not the counts that it claims. */
public final class Column {
    private static final String UNREADABLE = "has a page that does not hold the values that it claims";

    private final Leaf leaf;
    private final Pages pages;
    private final boolean lasting;
    private long unread;
    private int leftInPage;
    private byte[] dictionaryBytes = {};
    private int[] dictionary = {};
    private @Nullable Runs repetitions;
    private @Nullable Runs definitions;

    /** The page's values: {@link Plain}, {@link Runs} of dictionary numbers, or the library's decoder. */
    private @Nullable Object values;

    /** Unless it is {@code lasting}, a slice is valid only until the next is asked for. */
    public Column(ParquetFile file, FileChannel channel, RowGroup group, Leaf leaf, Buffers buffers, boolean lasting)
            throws IOException {
        this.leaf = leaf;
        this.lasting = lasting;
        ColumnChunk chunk = group.getColumns().get(leaf.number());
        pages = new Pages(file, channel, leaf, chunk, buffers);
        unread = chunk.getMeta_data().getNum_values();
        if (leaf.isRepeated() ? unread < group.getNum_rows() : unread != group.getNum_rows()) {
            throw damaged("claims " + unread + " values for " + group.getNum_rows() + " rows");
        }
    }

    public Leaf leaf() {
        return leaf;
    }

    public BadInputException damaged(String sign) {
        return pages.damaged(sign);
    }

    /** Returns how many entries the next slice can have, which is 0 only after the last. */
    public int available() throws IOException {
        try {
            while (leftInPage == 0 && unread > 0) {
                nextPage();
            }
            return leftInPage;
        } catch (RuntimeException e) {
            throw damaged(UNREADABLE);
        } catch (OutOfMemoryError e) {
            throw pages.tooLarge();
        }
    }

    /** Takes at most as many entries as are {@link #available}. */
    public Slice next(int count) throws IOException {
        try {
            leftInPage -= count;
            int[] defined = definitions == null || definitions.skipIfAll(leaf.definition(), count)
                    ? null
                    : definitions.next(count);
            int present = count;
            for (int i = 0; defined != null && i < count; i++) {
                present -= Objects.checkIndex(defined[i], leaf.definition() + 1) == leaf.definition() ? 0 : 1;
            }
            Slice slice = slice(count, present, defined);
            slice.definitions = defined;
            slice.repetitions = repetitions == null ? null : repetitions.next(count);
            return slice;
        } catch (IOException | RuntimeException e) {
            throw damaged(UNREADABLE);
        }
    }

    private Slice slice(int count, int present, int @Nullable [] defined) throws IOException {
        if (values instanceof Runs runs) {
            int[] numbers = runs.next(present);
            int outside = 0;
            for (int number : numbers) {
                outside |= number | (dictionary.length - 1 - number);
            }
            if (outside < 0) {
                throw new IndexOutOfBoundsException();
            }
            return new Slice(count, dictionaryBytes, leaf.width(), spread(numbers, defined), 0, dictionary);
        }
        Plain plain = values instanceof Plain ready
                ? ready
                : Plain.of((ValuesReader) Objects.requireNonNull(values), present, leaf);
        return present == count && leaf.width() != Leaf.VARIABLE
                ? new Slice(count, plain.bytes(), leaf.width(), null, plain.skip(count), null)
                : new Slice(count, plain.bytes(), leaf.width(), spread(plain.starts(present), defined), 0, null);
    }

    /** Puts the nulls, which are not stored, among the values. */
    private int[] spread(int[] present, int @Nullable [] defined) {
        if (defined == null || defined.length == present.length) {
            return present;
        }
        int[] all = new int[defined.length];
        int next = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = defined[i] == leaf.definition() ? present[next++] : Slice.NULL;
        }
        return all;
    }

    private void nextPage() throws IOException {
        values = null;
        definitions = null;
        PageHeader header = pages.nextHeader();
        byte[] bytes = pages.content(header, lasting || header.isSetDictionary_page_header());
        int end = header.getUncompressed_page_size();
        switch (header.getType()) {
            case DICTIONARY_PAGE -> {
                if (dictionaryBytes.length > 0) {
                    throw damaged("has two dictionaries");
                }
                dictionaryBytes = bytes;
                dictionary = new Plain(bytes, 0, end, leaf.width())
                        .starts(header.getDictionary_page_header().getNum_values());
            }
            case DATA_PAGE -> {
                DataPageHeader page = header.getData_page_header();
                int middle = afterLevels(bytes, 0, leaf.lists().size(), page.getRepetition_level_encoding());
                int start = afterLevels(bytes, middle, leaf.definition(), page.getDefinition_level_encoding());
                repetitions = levels(bytes, Integer.BYTES, middle, leaf.lists().size());
                definitions = levels(bytes, middle + Integer.BYTES, start, leaf.definition());
                begin(page.getNum_values(), page.getEncoding(), bytes, start, end);
            }
            case DATA_PAGE_V2 -> {
                DataPageHeaderV2 page = header.getData_page_header_v2();
                int middle = page.getRepetition_levels_byte_length();
                int start = middle + page.getDefinition_levels_byte_length();
                repetitions = levels(bytes, 0, middle, leaf.lists().size());
                definitions = levels(bytes, middle, start, leaf.definition());
                begin(page.getNum_values(), page.getEncoding(), bytes, start, end);
            }
            case INDEX_PAGE -> {}
        }
    }

    private int afterLevels(byte[] bytes, int at, int highest, Encoding encoding) throws BadInputException {
        if (highest > 0 && encoding != Encoding.RLE) {
            throw pages.unsupported(encoding);
        }
        return highest == 0 ? at : at + Integer.BYTES + Words.intAt(bytes, at);
    }

    private static @Nullable Runs levels(byte[] bytes, int from, int to, int highest) {
        return highest == 0 ? null : new Runs(bytes, from, to, Integer.SIZE - Integer.numberOfLeadingZeros(highest));
    }

    private void begin(int count, Encoding encoding, byte[] bytes, int from, int to) throws IOException {
        if (count < 0 || count > unread || from < 0 || from > to) {
            throw damaged(UNREADABLE);
        }
        unread -= count;
        leftInPage = count;
        if (from == to || (encoding == Encoding.PLAIN && leaf.type() != Type.BOOLEAN)) {
            values = new Plain(bytes, from, to, leaf.width());
        } else if (encoding == Encoding.PLAIN_DICTIONARY || encoding == Encoding.RLE_DICTIONARY) {
            values = new Runs(bytes, from + 1, to, bytes[from]);
        } else {
            try {
                values = Decoders.of(leaf, encoding, count, ByteBuffer.wrap(bytes, from, to - from));
            } catch (IOException e) {
                throw damaged(UNREADABLE);
            }
        }
    }

    /** Most files need none of these classes, which take a while to load. */
    private static final class Decoders {
        static ValuesReader of(Leaf leaf, Encoding encoding, int count, ByteBuffer bytes) throws IOException {
            PrimitiveTypeName name = leaf.type() == Type.BYTE_ARRAY
                    ? PrimitiveTypeName.BINARY
                    : PrimitiveTypeName.valueOf(leaf.type().name());
            PrimitiveType type = new PrimitiveType(
                    org.apache.parquet.schema.Type.Repetition.OPTIONAL, name, Math.max(0, leaf.width()), "value");
            ValuesReader reader = org.apache.parquet.column.Encoding.valueOf(encoding.name())
                    .getValuesReader(new ColumnDescriptor(new String[] {"value"}, type, 0, 0), ValuesType.VALUES);
            reader.initFromPage(count, ByteBufferInputStream.wrap(bytes.slice()));
            return reader;
        }
    }
}
