package io.github.vqhull.cli.gdal;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tables in GDAL's dump for PostgreSQL. Of the formats that GDAL can write to a pipe, only this one has all layers
 * and the coordinates' exact bits, as hex WKB. Its text formats round, even when they are asked for 17 digits.
 */
final class Dump {
    private static final Pattern NAME = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");
    private static final String SCHEMA = "\"public\".\"";
    private static final byte[] END_OF_ROWS = {'\\', '.'};
    private static final byte[] NULL = {'\\', 'N'};

    private final InputStream in;
    private final String place;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private byte[] row = new byte[1 << 10];
    private int length;
    private int[] starts = {};
    private final Map<String, String> types = new HashMap<>();
    private List<String> columns = List.of();
    private String table = "";
    private int tables;
    private int geometries;

    Dump(InputStream in, String place) {
        this.in = in;
        this.place = place;
    }

    /** Moves on to the next table that has rows, and says whether there was one. */
    boolean nextTable() throws IOException {
        for (String line = line(); line != null; line = line()) {
            if (line.startsWith("CREATE TABLE " + SCHEMA)) {
                tables++;
                geometries = 0;
                types.clear();
            } else if (line.startsWith("SELECT AddGeometryColumn(")) {
                geometries++;
            } else if (line.startsWith("INSERT INTO " + SCHEMA)) {
                throw garbled(); // the row would be lost
            } else if (line.startsWith("ALTER TABLE " + SCHEMA)) {
                List<String> names = new ArrayList<>();
                String type = namesIn(line, names);
                types.put(names.getLast(), type.strip().toUpperCase(Locale.ROOT));
            } else if (line.startsWith("COPY " + SCHEMA)) {
                List<String> names = new ArrayList<>();
                if (!namesIn(line, names).endsWith(" FROM STDIN;")) {
                    throw garbled();
                }
                table = names.get(1);
                columns = names.subList(2, names.size());
                starts = new int[columns.size() + 1];
                return true;
            }
        }
        return false;
    }

    /**
     * Collects the quoted names of the statement that starts with this line, and returns what follows the last. GDAL
     * doubles a name's own quotes in these statements, but not in all others.
     */
    private String namesIn(String firstLine, List<String> names) throws IOException {
        StringBuilder statement = new StringBuilder(firstLine);
        for (long quotes = quotesIn(firstLine); quotes % 2 != 0; ) {
            String more = line();
            if (more == null
                    || statement.length() > Limits.ROW_BYTES
                    || statement.toString().endsWith(" FROM STDIN;")) {
                throw garbled();
            }
            statement.append('\n').append(more);
            quotes += quotesIn(more);
        }
        int end = 0;
        for (Matcher name = NAME.matcher(statement); name.find(); end = name.end()) {
            names.add(name.group(1).replace("\"\"", "\""));
        }
        return statement.substring(end);
    }

    private static long quotesIn(String line) {
        return line.chars().filter(c -> c == '"').count();
    }

    String table() {
        return table;
    }

    /** Returns the table's place among all layers, empty ones too, from 0. */
    int tableNumber() {
        return tables - 1;
    }

    /** Returns how many of the first columns hold geometries. */
    int geometries() {
        return geometries;
    }

    List<String> columns() {
        return columns;
    }

    /** Reads a row. Fields have tabs between them, and a backslash before a tab, line end or backslash of their own. */
    boolean nextRow() throws IOException {
        length = 0;
        int field = 0;
        for (int next = read(); next != '\n'; next = read()) {
            if (next == '\\') {
                append(next);
                next = read();
            } else if (next == '\t' && ++field < starts.length) {
                starts[field] = length + 1;
            }
            if (next < 0) {
                return false; // the exit code says why
            }
            append(next);
        }
        length -= length > 1 && row[length - 1] == '\r' && row[length - 2] != '\\' ? 1 : 0;
        if (Arrays.equals(row, 0, length, END_OF_ROWS, 0, END_OF_ROWS.length)) {
            return false;
        } else if (field + 1 != Math.max(1, columns.size())) {
            throw garbled();
        }
        starts[columns.size()] = length + 1;
        return true;
    }

    byte[] bytes() {
        return row;
    }

    int start(int column) {
        return starts[column];
    }

    int end(int column) {
        return starts[column + 1] - 1;
    }

    boolean isNull(int column) {
        return Arrays.equals(row, start(column), end(column), NULL, 0, NULL.length);
    }

    Attribute attribute(int column) throws BadInputException {
        String name = columns.get(column);
        if (isNull(column)) {
            return Attribute.missing(name);
        }
        String text = text(column);
        String type = types.getOrDefault(name, "INTEGER"); // only the feature's number is not added as a column
        if (type.startsWith("BOOLEAN") && !type.contains("[")) {
            return new Attribute(
                    name, Attribute.Kind.BOOLEAN, Boolean.toString(!text.equals("0") && !text.equals("f")));
        } else if (type.startsWith("DATE") || type.startsWith("TIMESTAMP")) {
            return Attribute.text(name, text.replace('/', '-').replace(' ', 'T'));
        }
        boolean numeric = type.contains("INT") || type.startsWith("FLOAT") || type.startsWith("REAL");
        return numeric && NUMBER.matcher(text).matches()
                ? new Attribute(name, Attribute.Kind.NUMBER, text)
                : Attribute.text(name, text);
    }

    private String text(int column) throws BadInputException {
        byte[] plain = new byte[end(column) - start(column)];
        int size = 0;
        for (int i = start(column); i < end(column); i++) {
            plain[size++] = row[row[i] == '\\' ? ++i : i];
        }
        String text = new String(plain, 0, size, UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), Arrays.copyOf(plain, size))) {
            throw new BadInputException(
                    place,
                    "column " + quote(columns.get(column)) + " holds " + quote(text)
                            + ", which is not UTF-8. Name the encoding, as in --encoding windows-1252.");
        }
        return text;
    }

    private @Nullable String line() throws IOException {
        length = 0;
        int next = read();
        for (; next >= 0 && next != '\n'; next = read()) {
            append(next);
        }
        return next < 0 ? null : new String(row, 0, length > 0 && row[length - 1] == '\r' ? length - 1 : length, UTF_8);
    }

    private BadInputException garbled() {
        return new BadInputException(place, "GDAL's output for it cannot be followed. Convert it to GeoJSON first.");
    }

    private void append(int value) {
        if (length == row.length) {
            row = Arrays.copyOf(row, (int) Math.min(Integer.MAX_VALUE, 2L * length));
        }
        row[length++] = (byte) value;
    }

    private int read() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position++] & 0xff : -1;
    }
}
