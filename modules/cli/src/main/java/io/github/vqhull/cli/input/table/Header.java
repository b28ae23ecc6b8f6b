package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.source.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns. Case, spaces around a name and a unit in brackets after it do not matter. */
final class Header {
    static final Header NONE = new Header(List.of(), "");

    private static final Set<String> LONGITUDES = Set.of("lon", "lng", "long", "longitude", "decimallongitude");
    private static final Set<String> LATITUDES = Set.of("lat", "latitude", "decimallatitude");
    private static final List<Set<String>> X_NAMES = List.of(Set.of("x"), LONGITUDES, Set.of("easting"));
    private static final List<Set<String>> Y_NAMES = List.of(Set.of("y"), LATITUDES, Set.of("northing"));
    private static final int LISTED_NAMES = 12;

    /** The columns of the coordinates, from 0. */
    record Pair(int x, int y) {}

    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final String place;

    Header(List<String> names, String place) {
        this.names = names;
        this.place = place;
        for (String name : names) {
            keys.add(key(name));
        }
    }

    int size() {
        return names.size();
    }

    /** Returns how a message calls the column. */
    String describe(int column) {
        boolean named = column < size() && !names.get(column).isEmpty();
        return "column " + (named ? quote(names.get(column)) : column + 1);
    }

    boolean isLongitude(int column) {
        return column < size() && LONGITUDES.contains(keys.get(column));
    }

    /** Says whether any one column has the name of a coordinate. */
    boolean namesACoordinate() {
        for (int i = 0; i < X_NAMES.size(); i++) {
            if (!columns(X_NAMES.get(i)).isEmpty() || !columns(Y_NAMES.get(i)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the pairs of columns that may be the coordinates, by the user's names or else by the usual ones. */
    List<Pair> pairs(@Nullable String x, @Nullable String y) {
        List<Pair> pairs = new ArrayList<>();
        if (x != null && y != null) {
            addPairs(columns(x), columns(y), pairs);
        } else {
            for (int i = 0; i < X_NAMES.size(); i++) {
                addPairs(columns(X_NAMES.get(i)), columns(Y_NAMES.get(i)), pairs);
            }
        }
        return pairs;
    }

    /** Two of each are enough to show that the choice is not clear. */
    private static void addPairs(List<Integer> xs, List<Integer> ys, List<Pair> pairs) {
        for (int x : xs.subList(0, Math.min(2, xs.size()))) {
            for (int y : ys.subList(0, Math.min(2, ys.size()))) {
                pairs.add(new Pair(x, y));
            }
        }
    }

    /** Returns the one column that a flag's value means. */
    int find(String column, String flag, String file) throws BadInputException {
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

    private List<Integer> columns(String column) {
        if (numbered(column) >= 0) {
            return List.of(numbered(column));
        }
        List<Integer> exact = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (names.get(i).equals(column)) {
                exact.add(i);
            }
        }
        return exact.isEmpty() ? columns(Set.of(key(column))) : exact;
    }

    private List<Integer> columns(Set<String> wanted) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            if (wanted.contains(keys.get(i))) {
                found.add(i);
            }
        }
        return found;
    }

    private static String key(String name) {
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
