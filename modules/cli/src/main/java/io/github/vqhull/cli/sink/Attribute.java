package io.github.vqhull.cli.sink;

/**
 * A value that describes a feature, kept as the text that the input had or would have for it.
 *
 * @param value empty for {@link Kind#NULL}
 */
public record Attribute(String name, Kind kind, String value) {
    /** Every kind but {@link #TEXT} and {@link #NULL} has a value that is valid JSON. */
    public enum Kind {
        NULL,
        TEXT,
        BOOLEAN,
        NUMBER,
        /** An array or an object. */
        JSON
    }

    public static Attribute text(String name, String value) {
        return new Attribute(name, Kind.TEXT, value);
    }

    public static Attribute missing(String name) {
        return new Attribute(name, Kind.NULL, "");
    }

    public Attribute named(String other) {
        return new Attribute(other, kind, value);
    }
}
