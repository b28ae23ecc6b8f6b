package io.github.vqhull.cli.output;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The columns that hold all attributes seen so far, in the order in which they first appeared. */
final class Columns {
    /** The narrowest type that holds each of a column's values unchanged. */
    enum Type {
        NONE,
        BOOLEAN,
        /** Integers that doubles hold too. */
        SHORT_INTEGER,
        INTEGER,
        DOUBLE,
        TEXT
    }

    /** Any decimal of this many digits survives as a double. */
    private static final int SAFE_DIGITS = 15;

    private static final Attribute MISSING = Attribute.missing("");

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();

    /** Makes room for an attribute, and returns its column's number. */
    int admit(Attribute attribute) throws IOException {
        Integer column = numbers.get(attribute.name());
        if (column == null) {
            if (names.size() == Limits.COLUMNS) {
                throw new IOException("the features have more attributes than the limit of " + Limits.COLUMNS
                        + " columns. Write GeoJSON");
            }
            column = names.size();
            numbers.put(attribute.name(), column);
            names.add(attribute.name());
            types.add(Type.NONE);
        }
        if (types.get(column) != Type.TEXT) {
            types.set(column, widen(types.get(column), typeOf(attribute)));
        }
        return column;
    }

    String name(int column) {
        return names.get(column);
    }

    List<Type> types() {
        return types;
    }

    /** Returns the names to write, none of which is one of the format's own. */
    List<String> namesBeside(List<String> own) {
        List<Attribute> all = new ArrayList<>();
        for (String name : names) {
            all.add(Attribute.missing(name));
        }
        List<String> free = new ArrayList<>();
        for (Attribute attribute : beside(own, all)) {
            free.add(attribute.name());
        }
        return free;
    }

    /** Returns a value for each column. */
    Attribute[] arrange(List<Attribute> attributes) {
        Attribute[] row = new Attribute[names.size()];
        Arrays.fill(row, MISSING);
        for (Attribute attribute : attributes) {
            row[numbers.getOrDefault(attribute.name(), -1)] = attribute;
        }
        return row;
    }

    /** Renames each attribute that has one of a format's own names, in any case: {@code area} becomes {@code area_2}. */
    static List<Attribute> beside(List<String> own, List<Attribute> attributes) {
        List<Attribute> free = attributes;
        for (int i = 0; i < attributes.size(); i++) {
            Attribute attribute = attributes.get(i);
            for (String name : own) {
                if (name.equalsIgnoreCase(attribute.name())) {
                    int suffix = 2;
                    while (has(free, attribute.name() + "_" + suffix)) {
                        suffix++;
                    }
                    free = new ArrayList<>(free);
                    free.set(i, attribute.named(attribute.name() + "_" + suffix));
                }
            }
        }
        return free;
    }

    private static boolean has(List<Attribute> attributes, String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    private static Type widen(Type a, Type b) {
        if (a == b || a == Type.NONE || b == Type.NONE) {
            return a == Type.NONE ? b : a;
        }
        Type other = a == Type.SHORT_INTEGER ? b : a;
        return (a == Type.SHORT_INTEGER || b == Type.SHORT_INTEGER) && other != Type.BOOLEAN ? other : Type.TEXT;
    }

    private static Type typeOf(Attribute attribute) {
        return switch (attribute.kind()) {
            case NULL -> Type.NONE;
            case BOOLEAN -> Type.BOOLEAN;
            case TEXT, JSON -> Type.TEXT;
            case NUMBER -> typeOfNumber(attribute.value());
        };
    }

    private static Type typeOfNumber(String digits) {
        boolean exponent = digits.indexOf('e') >= 0 || digits.indexOf('E') >= 0;
        boolean integer = !exponent && digits.indexOf('.') < 0;
        if (!exponent && digits.length() <= SAFE_DIGITS) {
            return integer ? Type.SHORT_INTEGER : Type.DOUBLE;
        }
        try {
            BigDecimal exact = new BigDecimal(digits);
            if (integer) {
                return exact.toBigInteger().bitLength() < Long.SIZE ? Type.INTEGER : Type.TEXT;
            }
            // Up to 17 digits are how programs print a double.
            double rounded = Double.parseDouble(digits);
            boolean inRange = Double.isFinite(rounded) && (rounded != 0 || exact.signum() == 0);
            return inRange && exact.stripTrailingZeros().precision() <= SAFE_DIGITS + 2 ? Type.DOUBLE : Type.TEXT;
        } catch (NumberFormatException | ArithmeticException e) {
            return Type.TEXT;
        }
    }
}
