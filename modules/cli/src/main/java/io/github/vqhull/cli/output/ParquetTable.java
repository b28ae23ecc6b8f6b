package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/**
 * A flat Parquet file of columns that may hold nulls, made of parquet-java's encoders and structures. The library's own
 * file writer needs Hadoop. Each column has one page in each row group, compressed with zstd.
 */
final class ParquetTable {
    private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
    private static final int ROW_GROUP_BYTES = 1 << 23;
    private static final int ROWS_A_CHECK = 16;

    /** A column, which must get one value or null for each row. */
    static final class Column {
        private final SchemaElement element;
        private final ValuesWriter presence;
        private final ValuesWriter values;

        private Column(SchemaElement element, ParquetProperties properties) {
            this.element = element;
            PrimitiveTypeName type = element.getType() == Type.BYTE_ARRAY
                    ? PrimitiveTypeName.BINARY
                    : PrimitiveTypeName.valueOf(element.getType().name());
            String name = element.getName();
            ColumnDescriptor descriptor = new ColumnDescriptor(
                    new String[] {name}, Types.optional(type).named(name), 0, 1);
            presence = properties.newDefinitionLevelWriter(descriptor);
            values = properties.newValuesWriter(descriptor);
        }

        void addNull() {
            presence.writeInteger(0);
        }

        /** Returns what must take the row's value. */
        ValuesWriter add() {
            presence.writeInteger(1);
            return values;
        }
    }

    private final OutputStream out;
    private final ParquetProperties properties =
            ParquetProperties.builder().withDictionaryEncoding(false).build();
    private final List<Column> columns = new ArrayList<>();
    private final List<RowGroup> rowGroups = new ArrayList<>();
    private long position;
    private long allRows;
    private int rows;

    ParquetTable(OutputStream out) {
        this.out = out;
    }

    Column column(String name, Type type) {
        SchemaElement element = new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.OPTIONAL);
        columns.add(new Column(element, properties));
        return columns.getLast();
    }

    Column textColumn(String name) {
        Column column = column(name, Type.BYTE_ARRAY);
        column.element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
        return column;
    }

    void endRow() throws IOException {
        if (++rows % ROWS_A_CHECK == 0) {
            long bytes = 0;
            for (Column column : columns) {
                bytes += column.values.getBufferedSize();
            }
            if (bytes >= ROW_GROUP_BYTES) {
                endRowGroup();
            }
        }
    }

    void finish(String key, String value) throws IOException {
        endRowGroup();
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(columns.size()));
        for (Column column : columns) {
            schema.add(column.element);
        }
        FileMetaData metadata = new FileMetaData(1, schema, allRows, rowGroups)
                .setCreated_by("vqhull")
                .setKey_value_metadata(List.of(new KeyValue(key).setValue(value)));
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(metadata, footer);
        BytesUtils.writeIntLittleEndian(footer, footer.size());
        footer.write(MAGIC);
        footer.writeTo(out);
    }

    private void endRowGroup() throws IOException {
        if (position == 0) {
            write(MAGIC);
        }
        if (rows == 0) {
            return;
        }
        List<ColumnChunk> chunks = new ArrayList<>();
        long bytes = 0;
        for (Column column : columns) {
            ColumnMetaData chunk = writePage(column);
            chunks.add(new ColumnChunk(0).setMeta_data(chunk));
            bytes += chunk.getTotal_uncompressed_size();
        }
        rowGroups.add(new RowGroup(chunks, bytes, rows));
        allRows += rows;
        rows = 0;
    }

    private ColumnMetaData writePage(Column column) throws IOException {
        BytesInput content = BytesInput.concat(column.presence.getBytes(), column.values.getBytes());
        ByteArrayOutputStream plain = new ByteArrayOutputStream(Math.toIntExact(content.size()));
        content.writeAllTo(plain);
        column.presence.reset();
        column.values.reset();
        byte[] packed = compress(plain.toByteArray());
        CRC32 checksum = new CRC32();
        checksum.update(packed);
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, plain.size(), packed.length)
                        .setCrc((int) checksum.getValue())
                        .setData_page_header(new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                header);
        long start = position;
        write(header.toByteArray());
        write(packed);
        return new ColumnMetaData(
                column.element.getType(),
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(column.element.getName()),
                CompressionCodec.ZSTD,
                rows,
                (long) header.size() + plain.size(),
                position - start,
                start);
    }

    private static byte[] compress(byte[] plain) throws IOException {
        try {
            return Zstd.compress(plain, 1);
        } catch (LinkageError e) {
            throw new IOException("the library for zstd does not load here (" + e.getMessage() + ")", e);
        }
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
