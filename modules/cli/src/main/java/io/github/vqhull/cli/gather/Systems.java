package io.github.vqhull.cli.gather;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.source.BadInputException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the one coordinate system of all input, and refuses a second. */
final class Systems {
    private final boolean overridden;
    private final Consumer<String> notes;
    private Crs known;
    private String knownAt = "";
    private Crs latest = Crs.UNKNOWN;
    private boolean doubted;

    /** A system that the user gives outranks whatever is declared. */
    Systems(Crs given, Consumer<String> notes) {
        this.notes = notes;
        known = given;
        overridden = given.isKnown();
    }

    Crs crs() {
        return known;
    }

    void declare(Crs crs, String place) throws BadInputException {
        if (overridden || !crs.isKnown() || isRepeated(crs)) {
            return;
        }
        latest = crs;
        if (!known.isKnown()) {
            known = crs;
            knownAt = place;
        } else if (differs(crs)) {
            throw new BadInputException(
                    place,
                    "the coordinate system is " + describe(crs) + ", but " + knownAt + " has " + describe(known)
                            + ". Reproject one of them, or if both are in one system, name it with --crs.");
        } else if (isComparable(crs)) {
            known = new Crs(
                    either(known.code(), crs.code()),
                    either(known.wkt(), crs.wkt()),
                    either(known.projJson(), crs.projJson()));
        } else if (!doubted) {
            doubted = true;
            notes.accept(
                    "Warning: " + place + " has the coordinate system " + describe(crs) + ", and " + knownAt + " has "
                            + describe(known) + ". They cannot be compared, and are taken as one. Name it with --crs.");
        }
    }

    /** A record's own {@code equals} would cost start-up time. */
    private boolean isRepeated(Crs crs) {
        return Objects.equals(crs.code(), latest.code())
                && Objects.equals(crs.wkt(), latest.wkt())
                && Objects.equals(crs.projJson(), latest.projJson());
    }

    private boolean isComparable(Crs crs) {
        return (crs.code() != null && known.code() != null)
                || (crs.wkt() != null && known.wkt() != null)
                || (crs.projJson() != null && known.projJson() != null);
    }

    /** Definitions are compared by their numbers, since every program has its own names and spacing. */
    private boolean differs(Crs crs) {
        if (crs.code() != null && known.code() != null) {
            return !crs.code().equals(known.code()) && !(crs.isWgs84() && known.isWgs84());
        } else if (crs.wkt() != null && known.wkt() != null) {
            return !numbers(crs.wkt()).equals(numbers(known.wkt()));
        } else if (crs.projJson() != null && known.projJson() != null) {
            return !numbers(crs.projJson()).equals(numbers(known.projJson()));
        }
        return (crs.isWgs84() && isProjected(known)) || (known.isWgs84() && isProjected(crs));
    }

    static boolean isProjected(Crs crs) {
        return crs.text().contains("PROJCS[")
                || crs.text().contains("PROJCRS[")
                || crs.text().contains("\"ProjectedCRS\"");
    }

    /** Returns the numbers outside quotes, to the seven digits on which programs agree. */
    private static Set<Float> numbers(String definition) {
        Set<Float> numbers = new TreeSet<>();
        Matcher token = Pattern.compile("\"[^\"]*+\"|(-?\\d++(\\.\\d*+)?([eE][-+]?\\d++)?)")
                .matcher(definition);
        while (token.find()) {
            if (token.group(1) != null) {
                numbers.add(Float.parseFloat(token.group(1)));
            }
        }
        return numbers;
    }

    private static String describe(Crs crs) {
        return crs.code() != null ? BadInputException.visible(crs.code()) : quote(crs.text());
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first != null ? first : second;
    }
}
