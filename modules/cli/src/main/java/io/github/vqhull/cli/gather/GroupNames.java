package io.github.vqhull.cli.gather;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each group a label, and finds its values again. Spaces around a value and how its accents are stored do not matter. */
final class GroupNames implements Labels {
    /** More names than this are identifiers, which nobody typed. */
    private static final int MOST_COMPARED = 10_000;

    /** Integers below this are looked up in an array. */
    private static final int SMALL_INTEGERS = 1 << 16;

    private static final class Column {
        final Values values = new Values();
        final int[] smallIntegers = new int[SMALL_INTEGERS];

        /** For all columns but the first: the labels by pair of an earlier label and a value, and the reverse. */
        final LongTable labels = new LongTable();

        long[] pairs = new long[16];
        int pairCount;
    }

    private final List<String> names;
    private final Column[] columns;
    private final int limit;
    private final Supplier<String> input;
    private @Nullable Feature asking;

    /** The supplier names the file that is being read. */
    GroupNames(List<String> names, int limit, Supplier<String> input) {
        this.names = names;
        this.limit = limit;
        this.input = input;
        columns = new Column[names.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = new Column();
        }
    }

    int size() {
        return columns.length == 1 ? columns[0].values.size() : columns[columns.length - 1].pairCount;
    }

    int labelOf(Feature feature) throws BadInputException {
        asking = feature;
        int label = 0;
        for (int column = 0; column < columns.length; column++) {
            byte[] text = utf8(feature.group(column));
            int value = valueOf(column, text, 0, text.length);
            label = column == 0 ? value : combine(column, label, value);
        }
        asking = null;
        return label;
    }

    @Override
    public int known(int column, byte[] text, int from, int to) {
        return columns[column].values.find(text, from, to);
    }

    @Override
    public int valueOf(int column, byte[] text, int from, int to) throws BadInputException {
        int number = known(column, text, from, to);
        return number != LongTable.ABSENT ? number : admit(column, text, from, to);
    }

    @Override
    public int valueOf(int column, long integer) throws BadInputException {
        int[] known = columns[column].smallIntegers;
        boolean small = integer >= 0 && integer < known.length;
        if (small && known[(int) integer] > 0) {
            return known[(int) integer] - 1;
        }
        byte[] digits = Long.toString(integer).getBytes(UTF_8);
        int number = valueOf(column, digits, 0, digits.length);
        if (small) {
            known[(int) integer] = number + 1;
        }
        return number;
    }

    @Override
    public int combine(int column, int label, int value) throws BadInputException {
        Column last = columns[column];
        long pair = (long) label << Integer.SIZE | value;
        int combined = last.labels.get(pair);
        if (combined == LongTable.ABSENT) {
            requireRoom(last.pairCount);
            combined = last.pairCount++;
            last.pairs = combined < last.pairs.length ? last.pairs : Arrays.copyOf(last.pairs, 2 * combined);
            last.pairs[combined] = pair;
            last.labels.put(pair, combined);
        }
        return combined;
    }

    /** Returns the group's value in each column. */
    List<Attribute> valuesOf(int label) {
        Attribute[] values = new Attribute[columns.length];
        int rest = label;
        for (int column = columns.length - 1; column >= 0; column--) {
            long pair = column == 0 ? rest : columns[column].pairs[rest];
            values[column] = Attribute.text(names.get(column), columns[column].values.get((int) pair));
            rest = (int) (pair >>> Integer.SIZE);
        }
        return Arrays.asList(values);
    }

    /** Returns a note on the first two values that were probably meant as one. */
    Optional<String> lookAlikes() {
        for (Column column : columns) {
            Map<String, String> seen = new HashMap<>();
            for (int i = 0; i < column.values.size() && column.values.size() <= MOST_COMPARED; i++) {
                String name = column.values.get(i);
                String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
                String earlier = seen.putIfAbsent(folded.endsWith(".") ? folded : folded + ".", name);
                if (earlier != null) {
                    return Optional.of(
                            "Warning: " + quote(earlier) + " and " + quote(name) + " look alike, but are two groups.");
                }
            }
        }
        return Optional.empty();
    }

    /** Takes a value that is new, or is a known one spelt in another way. */
    private int admit(int column, byte[] text, int from, int to) throws BadInputException {
        Values values = columns[column].values;
        if (isPlain(text, from, to)) {
            requireRoom(values.size());
            return values.add(text, from, to);
        }
        String name = new String(text, from, to - from, UTF_8);
        if (name.length() > Limits.WORD) {
            throw refuse("a group's name is longer than the limit of " + Limits.WORD + " characters.");
        }
        byte[] again = name.getBytes(UTF_8);
        if (!Arrays.equals(again, 0, again.length, text, from, to)) {
            throw refuse("column " + quote(names.get(column)) + " holds " + quote(name) + ", which is not UTF-8.");
        }
        byte[] normal = Normalizer.normalize(name.strip(), Normalizer.Form.NFC).getBytes(UTF_8);
        int number = values.find(normal, 0, normal.length);
        if (number != LongTable.ABSENT) {
            return number;
        }
        requireRoom(values.size());
        return values.add(normal, 0, normal.length);
    }

    /** Says whether the text is short, ASCII, and without spaces around it. */
    private static boolean isPlain(byte[] text, int from, int to) {
        boolean plain = from < to && to - from <= Limits.WORD && text[from] > ' ' && text[to - 1] > ' ';
        for (int i = from; plain && i < to; i++) {
            plain = text[i] >= 0;
        }
        return plain;
    }

    /** JSON can spell half of a surrogate pair, which UTF-8 cannot hold. It becomes its escape. */
    private static byte[] utf8(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isSurrogate(name.charAt(i))) {
                StringBuilder whole = new StringBuilder();
                name.codePoints()
                        .forEach(c -> whole.append(
                                Character.getType(c) == Character.SURROGATE
                                        ? "\\u" + Integer.toHexString(c)
                                        : Character.toString(c)));
                return whole.toString().getBytes(UTF_8);
            }
        }
        return name.getBytes(UTF_8);
    }

    private void requireRoom(int used) throws BadInputException {
        if (used >= limit) {
            throw refuse("there are more groups than the limit of " + limit + ". Raise it with --max-groups.");
        }
    }

    private BadInputException refuse(String cause) {
        return new BadInputException(asking != null ? asking.place() : input.get(), cause);
    }
}
