package io.github.vqhull.cli.input.parquet.columns;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.source.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;

/** The pages of one column in one row group, read and decompressed in turn. Every size is checked before it is used. */
final class Pages {
    /** A page's bytes are followed by this many more, so that a whole long can be read at any of them. */
    static final int PADDING = Long.BYTES;

    /** A header is short, unless its statistics hold long values. */
    private static final int HEADER_BYTES = 256;

    private static final int MOST_HEADER_BYTES = 1 << 24;

    private final ParquetFile file;
    private final FileChannel channel;
    private final Leaf leaf;
    private final CompressionCodec codec;
    private final Buffers buffers;
    private long position;

    Pages(ParquetFile file, FileChannel channel, Leaf leaf, ColumnChunk chunk, Buffers buffers) throws IOException {
        this.file = file;
        this.channel = channel;
        this.leaf = leaf;
        this.buffers = buffers;
        if (chunk.isSetCrypto_metadata()
                || (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty())) {
            throw file.refuse("column " + quote(leaf.name()) + " is encrypted, or is stored in another file.");
        }
        ColumnMetaData metadata = chunk.getMeta_data();
        if (metadata == null || metadata.getType() != leaf.type()) {
            throw damaged("does not fit the schema");
        }
        codec = metadata.getCodec();
        if (!Codecs.knows(codec)) {
            throw file.refuse("is compressed with " + codec + ". Write it with Snappy, zstd, gzip, LZ4 or Brotli.");
        }
        long dictionary = metadata.getDictionary_page_offset();
        position = metadata.getData_page_offset();
        position = dictionary > 0 && (dictionary < position || position == 0) ? dictionary : position;
    }

    BadInputException damaged(String sign) {
        return file.damaged("column " + quote(leaf.name()) + " " + sign);
    }

    BadInputException tooLarge() {
        return file.tooLarge("a page of column " + quote(leaf.name()));
    }

    BadInputException unsupported(Object encoding) {
        return file.refuse(
                "column " + quote(leaf.name()) + " has the encoding " + encoding + ", which is not supported.");
    }

    /** Must be followed by {@link #content}. */
    PageHeader nextHeader() throws IOException {
        long left = position < 0 ? 0 : Math.clamp(file.dataEnd() - position, 0, MOST_HEADER_BYTES);
        for (int size = (int) Math.min(left, HEADER_BYTES); ; size = (int) Math.min(left, 16L * size)) {
            byte[] bytes = new byte[size];
            ParquetFile.read(channel, position, bytes, size);
            ByteArrayInputStream stream = new ByteArrayInputStream(bytes);
            try {
                PageHeader header = Util.readPageHeader(stream);
                position += size - stream.available();
                return header;
            } catch (IOException | RuntimeException | StackOverflowError e) {
                if (size == left) {
                    throw damaged("has fewer pages than it claims, or one whose header cannot be read");
                }
            }
        }
    }

    /** Returns the page uncompressed, in an array of its own or in one that the next page overwrites. */
    byte[] content(PageHeader header, boolean own) throws IOException {
        int length = header.getCompressed_page_size();
        int size = header.getUncompressed_page_size();
        if (length < 0 || length > file.dataEnd() - position || size < 0 || size > Integer.MAX_VALUE - 2 * PADDING) {
            throw damaged("has a page that claims more bytes than there are");
        }
        byte[] packed = buffers.packed(Math.addExact(length, PADDING));
        ParquetFile.read(channel, position, packed, length);
        position += length;
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(packed, 0, length);
            if ((int) checksum.getValue() != header.getCrc()) {
                throw damaged("has a page whose checksum is wrong");
            }
        }
        // In the second version of a page, the levels come first and are not compressed.
        DataPageHeaderV2 second = header.getData_page_header_v2();
        int levels = second == null
                ? 0
                : Math.addExact(second.getRepetition_levels_byte_length(), second.getDefinition_levels_byte_length());
        CompressionCodec used = levels == length || (second != null && !second.isIs_compressed())
                ? CompressionCodec.UNCOMPRESSED
                : codec;
        try {
            if (levels >= 0
                    && levels <= Math.min(length, size)
                    && Codecs.mayHold(used, length - levels, size - levels)) {
                byte[] content = own ? new byte[size + PADDING] : buffers.content(leaf.number(), size + PADDING);
                System.arraycopy(packed, 0, content, 0, levels);
                if (Codecs.unpack(used, packed, levels, length, content, levels, size - levels) == size - levels) {
                    return content;
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged("has a page that cannot be decompressed");
        } catch (LinkageError e) {
            throw file.refuse("needs the library for " + codec + ", which does not load here. It is unpacked into "
                    + System.getProperty("java.io.tmpdir") + ", from where programs must be allowed to run.");
        }
        throw damaged("has a page that does not have the size that it claims");
    }
}
