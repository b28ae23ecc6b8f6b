package io.github.vqhull.cli.output;

/** Numbers in the shortest digits that read back the same, with an exponent only for the very large and small. */
public final class Digits {
    private static final int MOST_PLAIN_DIGITS = 21;
    private static final int MOST_LEADING_ZEROS = 6;

    private Digits() {}

    /** Makes no string for a number that Java writes without an exponent. */
    static void append(double finite, StringBuilder text) {
        if (Math.abs(finite) < 1e-3 || Math.abs(finite) >= 1e7) {
            text.append(of(finite));
        } else if (finite == (int) finite) {
            text.append((int) finite);
        } else {
            text.append(finite);
        }
    }

    public static String of(double finite) {
        String java = Double.toString(finite);
        int e = java.indexOf('E');
        if (e < 0) {
            return java.endsWith(".0") ? java.substring(0, java.length() - 2) : java;
        }
        String sign = finite < 0 ? "-" : "";
        String first = java.substring(sign.length(), sign.length() + 1);
        String rest = java.substring(sign.length() + 2, e);
        int exponent = Integer.parseInt(java, e + 1, java.length(), 10);
        if (rest.equals("0")) {
            rest = "";
        } else if (rest.length() == 1 && Math.abs(finite) < Double.MIN_NORMAL) {
            // Java always gives two digits, and for the least subnormals one may be enough.
            long rounded = Math.round(Double.parseDouble(first + "." + rest));
            String shorter = sign + (rounded == 10 ? "1e" + (exponent + 1) : rounded + "e" + exponent);
            if (Double.parseDouble(shorter) == finite) {
                return shorter;
            }
        }
        if (exponent >= MOST_PLAIN_DIGITS || exponent < -MOST_LEADING_ZEROS) {
            return sign + first + (rest.isEmpty() ? "" : "." + rest) + "e" + exponent;
        }
        if (exponent < 0) {
            return sign + "0." + "0".repeat(-exponent - 1) + first + rest;
        }
        return rest.length() <= exponent
                ? sign + first + rest + "0".repeat(exponent - rest.length())
                : sign + first + rest.substring(0, exponent) + "." + rest.substring(exponent);
    }
}
