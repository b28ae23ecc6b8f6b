package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.source.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns. Case, spaces around a name and a unit in brackets after it do not matter. */
public final class Header {
    static final Header NONE = new Header(List.of(), "");

    private static final int LISTED_NAMES = 12;

    /** The columns of the coordinates, from 0. */
    public record Pair(int x, int y) {}

    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final String place;

    /** The place is where the names stand, for messages. */
    public Header(List<String> names, String place) {
        this.names = names;
        this.place = place;
        for (String name : names) {
            keys.add(key(name));
        }
    }

    int size() {
        return names.size();
    }

    /** Returns empty text for a column that has no name. */
    String name(int column) {
        return column < size() ? names.get(column) : "";
    }

    /** Returns how a message calls the column. */
    public String describe(int column) {
        boolean named = column < size() && !names.get(column).isEmpty();
        return "column " + (named ? quote(names.get(column)) : column + 1);
    }

    public boolean isLongitude(int column) {
        return column < size() && CoordinateNames.isLongitude(names.get(column));
    }

    /** Says whether the column's name puts it on the y axis of a map. */
    boolean isLatitudeOrNorthing(int column) {
        return column < size() && CoordinateNames.isLatitudeOrNorthing(names.get(column));
    }

    /** Says whether any one column has the name of a coordinate. */
    boolean namesACoordinate() {
        return names.stream().anyMatch(CoordinateNames::isBare);
    }

    /** Returns the pairs of columns that have the user's names, or else the usual names and nothing more. */
    List<Pair> pairs(@Nullable String x, @Nullable String y) {
        if (x == null || y == null) {
            return CoordinateNames.bare(names);
        }
        List<Pair> pairs = new ArrayList<>();
        CoordinateNames.addPairs(columns(x), columns(y), pairs);
        return pairs;
    }

    /** Returns the pairs of columns whose names hold the words for coordinates, such as "start_lon" and "start_lat". */
    List<Pair> pairsByWords() {
        return CoordinateNames.byWords(names);
    }

    /** Returns the columns that the user chose, or else those that the names show. Empty if no names do. */
    public Optional<Pair> coordinates(@Nullable String x, @Nullable String y) throws BadInputException {
        if (x != null && y != null) {
            return Optional.of(new Pair(find(x, "--x", place), find(y, "--y", place)));
        }
        List<Pair> bare = pairs(null, null);
        List<Pair> pairs = bare.isEmpty() ? pairsByWords() : bare;
        return pairs.isEmpty() ? Optional.empty() : Optional.of(only(pairs));
    }

    /** Refuses a choice that is not clear. */
    Pair only(List<Pair> pairs) throws BadInputException {
        if (pairs.size() > 1) {
            throw new BadInputException(
                    place,
                    "the coordinates may be " + describe(pairs.getFirst()) + ", or " + describe(pairs.get(1))
                            + ". Choose with --x and --y, by name or by number.");
        }
        return pairs.getFirst();
    }

    String describe(Pair at) {
        return describe(at.x()) + " and " + describe(at.y());
    }

    /** Returns the refusal of a table whose names show no coordinates. */
    public BadInputException noCoordinates() {
        return new BadInputException(
                place,
                "no columns are named x and y, longitude and latitude, or easting and northing, and none holds"
                        + " geometries. " + listing()
                        + " Choose with --x and --y, or name another format with --from.");
    }

    /** Returns the one column that a flag's value means. */
    public int find(String column, String flag, String file) throws BadInputException {
        List<Integer> found = columns(column);
        if (found.size() == 1) {
            return found.getFirst();
        }
        String problem = found.isEmpty() ? "there is no column " : "there is more than one column ";
        throw new BadInputException(
                names.isEmpty() ? file : place,
                problem + quote(column) + ". " + listing() + " Give " + flag + " a name, or a number from 1.");
    }

    String listing() {
        if (names.isEmpty()) {
            return "The table has no header.";
        }
        List<String> quoted =
                names.stream().limit(LISTED_NAMES).map(BadInputException::quote).toList();
        boolean garbled = names.stream().anyMatch(name -> name.indexOf('\uFFFD') >= 0);
        return "The columns are " + String.join(", ", quoted) + (size() > LISTED_NAMES ? " and more." : ".")
                + (garbled ? " They are not UTF-8: name the encoding with --encoding." : "");
    }

    /** Returns the column, from 0, that a number from 1 stands for, or -1 for a name. */
    static int numbered(String column) {
        boolean digits = !column.isEmpty() && column.length() < 9;
        for (int i = 0; digits && i < column.length(); i++) {
            digits = column.charAt(i) >= '0' && column.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(column) - 1 : -1;
    }

    List<Integer> columns(String column) {
        if (numbered(column) >= 0) {
            return List.of(numbered(column));
        }
        List<Integer> exact = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (names.get(i).equals(column)) {
                exact.add(i);
            }
        }
        return exact.isEmpty() ? columnsWithKey(key(column)) : exact;
    }

    private List<Integer> columnsWithKey(String key) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (key.equals(keys.get(i))) {
                found.add(i);
            }
        }
        return found;
    }

    static String key(String name) {
        String key = name;
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7f) {
                key = Normalizer.normalize(name.replace("\uFEFF", ""), Normalizer.Form.NFKC);
                break;
            }
        }
        key = key.strip().toLowerCase(Locale.ROOT);
        int unit = key.endsWith(")") ? key.lastIndexOf('(') : -1;
        unit = key.endsWith("]") ? key.lastIndexOf('[') : unit;
        return unit > 0 ? key.substring(0, unit).strip() : key;
    }
}
