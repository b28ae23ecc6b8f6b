package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.input.table.Header.Pair;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows coordinate columns by the words in their names. A bare name such as "lon" outranks one with more words, such as
 * "location-long", so that "x" and "y" are not rivalled by "x_error" and "y_error".
 */
final class CoordinateNames {
    /** The two words of a pair come from one family. Where a name has words of several, the earliest decides. */
    private enum Family {
        GEOGRAPHIC(
                "lon lng long longitude longitud longitudine longitudes laengengrad langengrad lengtegraad"
                        + " долгота 经度 経度 經度 경도",
                "lat latitude latitud latitudine latitudes lattitude breitengrad breedtegraad широта 纬度 緯度 위도"),
        GRID("easting eastings east rechtswert ostwert", "northing northings north hochwert nordwert"),
        PLANE("x", "y"),
        INITIALS("e", "n");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> xWords;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> yWords;

        Family(String xWords, String yWords) {
            this.xWords = List.of(xWords.split(" "));
            this.yWords = List.of(yWords.split(" "));
        }
    }

    /** The stem is what else the name says, which the two names of a pair share. */
    private record Role(Family family, boolean isX, String stem) {}

    private static final List<Set<String>> BARE_X =
            List.of(Set.of("x"), Set.of("lon", "lng", "long", "longitude", "decimallongitude"), Set.of("easting"));
    private static final List<Set<String>> BARE_Y =
            List.of(Set.of("y"), Set.of("lat", "latitude", "decimallatitude"), Set.of("northing"));

    /** What stands in one word with a short name, as in "xcoord" and "gpslat". */
    private static final List<String> GLUED = List.of(
            "coord coords coordinate pos position loc location utm gps geo wgs dd deg dec decimal point map center centre centroid start end site"
                    .split(" "));

    /** A name with one of these words is about a coordinate, but is none. */
    private static final Set<String> NO_POSITION = Set.of(
            ("err error sigma std stdev sd var variance accuracy precision uncertainty vel velocity speed acc accel"
                            + " acceleration gyro mag force delta diff size scale res resolution normal")
                    .split(" "));

    /** From this length on, a word is known inside a longer one. */
    private static final int UNMISTAKABLE = 7;

    private CoordinateNames() {}

    static List<Pair> bare(List<String> names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(bareKey(name));
        }
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < BARE_X.size(); i++) {
            addPairs(columns(keys, BARE_X.get(i)), columns(keys, BARE_Y.get(i)), pairs);
        }
        return pairs;
    }

    /** Some maps call the latitude x, and say so in brackets. Such a name is left to {@link #byWords}. */
    private static String bareKey(String name) {
        String key = Header.key(name);
        boolean swapped = name.length() > 1
                && ((key.equals("x") && isLatitudeOrNorthing(name)) || (key.equals("y") && isLongitude(name)));
        return swapped ? "" : key;
    }

    /** Two of each are enough to show that the choice is not clear. */
    static void addPairs(List<Integer> xs, List<Integer> ys, List<Pair> pairs) {
        for (int x : xs.subList(0, Math.min(2, xs.size()))) {
            for (int y : ys.subList(0, Math.min(2, ys.size()))) {
                pairs.add(new Pair(x, y));
            }
        }
    }

    private static List<Integer> columns(List<String> keys, Set<String> wanted) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            if (wanted.contains(keys.get(i))) {
                found.add(i);
            }
        }
        return found;
    }

    /** Prefers names that share their stem, then any longitude with any latitude, and then the initials E and N. */
    static List<Pair> byWords(List<String> names) {
        Map<Role, List<Integer>> columns = new HashMap<>();
        List<Role> xRoles = new ArrayList<>();
        List<Integer> longitudes = new ArrayList<>();
        List<Integer> latitudes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Role role = roleOf(names.get(i));
            if (role == null) {
                continue;
            }
            if (columns.putIfAbsent(role, new ArrayList<>()) == null && role.isX()) {
                xRoles.add(role);
            }
            columns.get(role).add(i);
            if (role.family() == Family.GEOGRAPHIC) {
                (role.isX() ? longitudes : latitudes).add(i);
            }
        }
        List<Pair> pairs = new ArrayList<>();
        List<Pair> initials = new ArrayList<>();
        for (Role x : xRoles) {
            addPairs(
                    columns.getOrDefault(x, List.of()),
                    columns.getOrDefault(new Role(x.family(), false, x.stem()), List.of()),
                    x.family() == Family.INITIALS ? initials : pairs);
        }
        if (pairs.isEmpty()) {
            addPairs(longitudes, latitudes, pairs);
        }
        return pairs.isEmpty() ? initials : pairs;
    }

    static boolean isLongitude(String name) {
        Role role = roleOf(name);
        return role != null && role.family() == Family.GEOGRAPHIC && role.isX();
    }

    static boolean isLatitudeOrNorthing(String name) {
        Role role = roleOf(name);
        return role != null && !role.isX() && (role.family() == Family.GEOGRAPHIC || role.family() == Family.GRID);
    }

    /** Says whether the name is a coordinate's and nothing more. */
    static boolean isBare(String name) {
        String key = Header.key(name);
        return Stream.concat(BARE_X.stream(), BARE_Y.stream()).anyMatch(words -> words.contains(key));
    }

    /** Says whether the names are a longitude's and a latitude's, and the same otherwise. */
    static boolean areOnePosition(String xName, String yName) {
        Role x = roleOf(xName);
        Role y = roleOf(yName);
        return x != null
                && y != null
                && x.family() == Family.GEOGRAPHIC
                && x.stem().equals(y.stem());
    }

    private static @Nullable Role roleOf(String name) {
        List<String> words = words(name);
        if (!Collections.disjoint(NO_POSITION, words)) {
            return null;
        }
        for (Family family : Family.values()) {
            String xStem = stem(words, family.xWords);
            String yStem = stem(words, family.yWords);
            if (xStem != null && yStem != null) {
                return null;
            } else if (xStem != null) {
                return new Role(family, true, xStem);
            } else if (yStem != null) {
                return new Role(family, false, yStem);
            }
        }
        return null;
    }

    /** Returns the name without its coordinate's word, or null if it has none. Letters for an axis are left out too. */
    private static @Nullable String stem(List<String> words, List<String> wanted) {
        StringBuilder stem = new StringBuilder();
        boolean found = false;
        for (String word : words) {
            String rest = without(word, wanted);
            found |= rest != null;
            stem.append(rest != null ? rest : word.length() == 1 && "xyen".contains(word) ? "" : word);
        }
        return found ? stem.toString() : null;
    }

    private static @Nullable String without(String word, List<String> wanted) {
        if (wanted.contains(word)) {
            return "";
        }
        for (String part : wanted) {
            boolean starts = word.startsWith(part);
            if (starts || word.endsWith(part)) {
                String rest = starts ? word.substring(part.length()) : word.substring(0, word.length() - part.length());
                if (part.length() >= UNMISTAKABLE || GLUED.contains(rest)) {
                    return rest;
                }
            }
        }
        return null;
    }

    /** Splits at punctuation, around digits and at the humps of camel case, and drops case and accents. */
    private static List<String> words(String name) {
        String text = name.getBytes(UTF_8).length == name.length()
                ? name
                : Normalizer.normalize(
                        Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""), Normalizer.Form.NFC);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean gap = i == text.length() || !Character.isLetterOrDigit(text.charAt(i));
            if (i > start && (gap || startsAWord(text, i))) {
                words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
                start = i;
            }
            start = gap ? i + 1 : start;
        }
        return words;
    }

    private static boolean startsAWord(String text, int at) {
        char before = text.charAt(at - 1);
        char here = text.charAt(at);
        boolean lowerFollows = at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1));
        return Character.isDigit(before) != Character.isDigit(here)
                || (Character.isUpperCase(here) && (Character.isLowerCase(before) || lowerFollows));
    }
}
