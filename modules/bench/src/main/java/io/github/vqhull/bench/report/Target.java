package io.github.vqhull.bench.report;

/** The bound that a figure is held to. */
public record Target(Relation relation, double bound) {
    public enum Relation {
        AT_MOST("at most"),
        UNDER("under"),
        AT_LEAST("at least"),
        ABOVE("above");

        private final String words;

        Relation(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    public static Target atMost(double bound) {
        return new Target(Relation.AT_MOST, bound);
    }

    public static Target under(double bound) {
        return new Target(Relation.UNDER, bound);
    }

    public static Target atLeast(double bound) {
        return new Target(Relation.AT_LEAST, bound);
    }

    public static Target above(double bound) {
        return new Target(Relation.ABOVE, bound);
    }

    boolean isMetBy(double value) {
        return switch (relation) {
            case AT_MOST -> value <= bound;
            case UNDER -> value < bound;
            case AT_LEAST -> value >= bound;
            case ABOVE -> value > bound;
        };
    }
}
