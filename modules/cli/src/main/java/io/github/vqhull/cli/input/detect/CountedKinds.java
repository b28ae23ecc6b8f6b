package io.github.vqhull.cli.input.detect;

import io.github.vqhull.cli.source.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Knows the formats whose only mark is a heading of counts: Qhull's, PTS and PTX. */
final class CountedKinds {
    private static final int MOST_COMMENTS = 100;

    /**
     * The numbers at the start of a line.
     *
     * @param remark whether other words follow them
     */
    private record Line(List<String> numbers, boolean remark) {
        static Line of(String text) {
            List<String> words = words(text);
            int count = 0;
            while (count < words.size() && isNumeral(words.get(count))) {
                count++;
            }
            return new Line(words.subList(0, count), count < words.size());
        }

        boolean isCounts(int size) {
            boolean counts = numbers.size() == size;
            for (int i = 0; counts && i < size; i++) {
                counts = numbers.get(i).length() <= 18 && consistsOf(numbers.get(i), "");
            }
            return counts;
        }

        long count(int i) {
            return Long.parseLong(numbers.get(i));
        }
    }

    private CountedKinds() {}

    /** @param whole whether the head is all of the file */
    static @Nullable Kind of(String head, boolean whole, String extension) {
        boolean titled = false;
        int from = 0;
        for (int comments = 0; from < head.length() && comments < MOST_COMMENTS; comments++) {
            int end = lineEnd(head, from);
            String text = head.substring(from, end).strip();
            Line first = Line.of(text);
            if (first.isCounts(1) || (first.isCounts(2) && first.count(0) >= 2 && first.count(0) <= 9)) {
                return of(first, linesOf(head.substring(end), whole), titled, whole, extension);
            } else if (!text.isEmpty() && !text.startsWith("#")) {
                // Qhull takes any line of words for a comment. This one is a table's row or header.
                if (!first.numbers().isEmpty() || words(text).size() <= 2) {
                    return null;
                }
                titled = true;
            }
            from = end + 1;
        }
        return null;
    }

    private static @Nullable Kind of(Line first, List<Line> rest, boolean titled, boolean whole, String extension) {
        if (first.isCounts(2)) {
            // This may be a point, so the count must hold, and the line must differ from the others.
            long dimension = first.count(0);
            boolean fits = holds(first.count(1), rest, whole)
                    && rest.stream().allMatch(line -> line.numbers().size() == dimension);
            boolean differs = extension.startsWith("qh")
                    || dimension > 2
                    || (first.remark() && rest.stream().noneMatch(Line::remark))
                    || (rest.size() >= 3 && areFractions(rest));
            return fits && differs && !rest.isEmpty() ? InputFormat.RBOX : null;
        }
        if (rest.isEmpty()) {
            return first.count(0) == 0 && extension.equals("pts") ? InputFormat.PTS : null;
        }
        if (rest.getFirst().isCounts(1)) {
            if (rest.size() > 9
                    && rest.get(1).numbers().size() == 3
                    && rest.get(5).numbers().size() == 4) {
                return ForeignFormat.PTX;
            }
            boolean pointsFollow = rest.size() == 1 || rest.get(1).numbers().size() >= 2;
            return first.count(0) >= 2 && first.count(0) <= 9 && pointsFollow ? InputFormat.RBOX : null;
        }
        if (titled || first.remark() || rest.getFirst().numbers().size() < 2) {
            return null;
        }
        List<Line> scan = rest.stream().takeWhile(line -> !line.isCounts(1)).toList();
        boolean counted = holds(first.count(0), scan, whole || scan.size() < rest.size())
                && scan.stream()
                        .allMatch(line -> !line.remark()
                                && line.numbers().size()
                                        == rest.getFirst().numbers().size());
        return counted || extension.equals("pts") ? InputFormat.PTS : null;
    }

    private static boolean holds(long count, List<Line> seen, boolean seenAll) {
        return seenAll ? count == seen.size() : count >= seen.size();
    }

    private static boolean areFractions(List<Line> lines) {
        long whole = lines.stream()
                .flatMap(line -> line.numbers().stream())
                .filter(number -> consistsOf(number, "+-"))
                .count();
        return 5 * whole <= 2L * lines.size();
    }

    /** Leaves out lines without numbers, and a last line that the head cuts short. */
    private static List<Line> linesOf(String text, boolean whole) {
        List<Line> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int end = lineEnd(text, from);
            Line line = Line.of(text.substring(from, end));
            if (!line.numbers().isEmpty() && (whole || end < text.length())) {
                lines.add(line);
            }
            from = end + 1;
        }
        return lines;
    }

    private static boolean isNumeral(String word) {
        return !Character.isLetter(word.charAt(0))
                && Numerals.isDigit(word.charAt(word.length() - (word.length() > 1 && word.endsWith(".") ? 2 : 1)))
                && consistsOf(word, "+-.eE");
    }

    private static boolean consistsOf(String word, String besidesDigits) {
        for (int i = 0; i < word.length(); i++) {
            if (!Numerals.isDigit(word.charAt(i)) && besidesDigits.indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    static int lineEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
