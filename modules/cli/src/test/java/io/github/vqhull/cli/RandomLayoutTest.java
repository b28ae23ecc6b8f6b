package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Known points in random layouts give JTS's hull. With random damage they give that hull or a message. */
class RandomLayoutTest {
    private static final List<String> NAMES = List.of(
            "x/y",
            "X (m)/Y (m)",
            "lon/lat",
            "Lon_DD/Lat_DD",
            "location-long/location-lat",
            "Easting/Northing",
            "posX/posY");
    private static final List<String> LABELS =
            List.of("oak", "two words", "a, b; c", "5\" disk", "\"so\" said", "é", "a\nb");

    @Test
    void hullIsRightOrThereIsAMessage() {
        for (int seed = 0; seed < 400; seed++) {
            new Case(seed).check();
        }
    }

    /** In these, stray marks hid a row beside a real line break or a bad row, or a real break passed for two rows. */
    @ParameterizedTest
    @ValueSource(ints = {4406, 4556, 5072, 5960, 7525, 7688, 8157, 9269, 9433, 9533, 9923, 18535, 18723, 19239, 23048})
    void quotationMarksAroundALineBreakAreToldApart(int seed) {
        new Case(seed).check();
    }

    @Test
    @Tag("long")
    void theSameForManyMore() {
        for (int seed = 400; seed < 10_000; seed++) {
            new Case(seed).check();
        }
    }

    private static final class Case {
        private final int seed;
        private final Random random;
        private final List<Coordinate> points = new ArrayList<>();
        private final List<String> head = new ArrayList<>();
        private final List<String> rows = new ArrayList<>();
        private String tail = "";
        private String separator = " ";

        Case(int seed) {
            this.seed = seed;
            random = new Random(seed * 0x9e3779b97f4a7c15L);
            for (int i = 4 + random.nextInt(random.nextInt(4) == 0 ? 300 : 12); i > 0; i--) {
                points.add(new Coordinate(random.nextInt(80) + 10.25, random.nextInt(80) - 40.5));
            }
            switch (random.nextInt(10)) {
                case 0 -> bare();
                case 1 -> counted();
                case 2 -> records();
                default -> table();
            }
        }

        void check() {
            String end = pick(List.of("\n", "\r\n"));
            String sound = text(end);
            assertThat(vertices(Run.fed(sound))).as("seed %d:%n%s", seed, sound).isEqualTo(hull());
            damage();
            String damaged = text(end);
            Run run = Run.fed(damaged);
            if (run.err().isEmpty()) {
                assertThat(vertices(run)).as("seed %d:%n%s", seed, damaged).isEqualTo(hull());
            } else if (run.err().contains("Use --skip-invalid")) {
                Run advised = Run.fed(damaged, "--skip-invalid");
                // A doubtful row that is kept as a point must have a warning of its own, with the flag that settles it.
                if (advised.exitCode() == 0 && !advised.err().matches("(?s).*--(skip-lines|ragged|quote).*")) {
                    assertThat(points).as("seed %d:%n%s", seed, damaged).containsAll(vertices(advised));
                }
            }
        }

        private void bare() {
            separator = pick(List.of(" ", "\t", ",", ";"));
            String z = random.nextBoolean() ? separator + "7" : "";
            points.forEach(p -> rows.add(p.x + separator + p.y + z));
        }

        private void counted() {
            int n = points.size();
            String ply = "ply\nformat ascii 1.0\nelement vertex %d\nproperty float x\nproperty float y\n"
                    + "property float z\nelement face 1\nproperty list uchar int v\nend_header";
            int kind = random.nextInt(5);
            head.add(List.of("2 rbox\n%d", "# a remark\n2 %d", "%d", "FIELDS x y z\nPOINTS %d\nDATA ascii", ply)
                    .get(kind)
                    .formatted(n));
            points.forEach(p -> rows.add(p.x + " " + p.y + (kind < 2 ? "" : " 7")));
            tail = kind == 4 ? "3 0 1 2\n" : "";
        }

        private void records() {
            String[] names = pick(NAMES).split("/", -1);
            for (Coordinate p : points) {
                List<String> members = new ArrayList<>(
                        List.of("\"" + names[0] + "\":" + p.x, "\"" + names[1] + "\":" + p.y, "\"type\":\"tree\""));
                Collections.shuffle(members, random);
                rows.add("{" + String.join(",", members) + "}");
            }
            separator = ",";
        }

        private void table() {
            separator = pick(List.of(",", ";", "\t", "|", " "));
            boolean wkt = random.nextInt(5) == 0;
            boolean decimalComma = !wkt && separator.equals(";") && random.nextBoolean();
            boolean rowNames = random.nextInt(5) == 0;
            boolean bareTabs = separator.equals("\t") && random.nextBoolean();
            String[] names = pick(NAMES).split("/", -1);
            List<String> columns = new ArrayList<>(wkt ? List.of("shape", "id") : List.of(names));
            Stream.of("number", "label", "height")
                    .filter(_ -> random.nextBoolean())
                    .forEach(columns::add);
            Collections.shuffle(columns, random);
            if (random.nextInt(4) == 0) {
                head.add(pick(List.of("# exported by hand", "Trees of the park", "")));
            }
            head.add(join(columns, bareTabs));
            for (Coordinate p : points) {
                List<String> fields = new ArrayList<>(rowNames ? List.of("r" + rows.size()) : List.of());
                for (String column : columns) {
                    String number = String.valueOf(column.equals(names[0]) ? p.x : p.y);
                    fields.add(
                            switch (column) {
                                case "shape" -> "POINT (" + p.x + " " + p.y + ")";
                                case "id", "number" -> String.valueOf(rows.size() + 1);
                                case "height" -> String.valueOf(random.nextInt(999));
                                case "label" -> label(bareTabs);
                                default -> decimalComma ? number.replace('.', ',') : number;
                            });
                }
                rows.add(join(fields, bareTabs));
            }
        }

        private String label(boolean bareTabs) {
            if (bareTabs) {
                return pick(List.of("oak", "\"open", "shut\"", "\"so\" said", "\""));
            }
            return pick(separator.equals(" ") ? LABELS.subList(0, 3) : LABELS);
        }

        private String join(List<String> fields, boolean bareTabs) {
            return fields.stream()
                    .map(field -> !bareTabs && (field.contains(separator) || field.matches("(?s).*[\"\n].*"))
                            ? '"' + field.replace("\"", "\"\"") + '"'
                            : field)
                    .collect(Collectors.joining(separator));
        }

        /** None of these leaves a sound table of other points, which no reader could tell from the one that was meant. */
        private void damage() {
            int at = random.nextInt(rows.size() - 1);
            String row = rows.get(at);
            int cut = row.indexOf(separator);
            switch (random.nextInt(8)) {
                case 0 -> rows.set(at, row.substring(cut + 1));
                case 1 -> rows.set(at, "999" + separator + row);
                case 2 -> rows.set(at, row + separator + rows.remove(at + 1));
                case 3 -> rows.set(at, row.replace(String.valueOf(points.get(at).y), "n/a"));
                case 4 -> rows.set(at, '"' + row);
                case 5 -> {
                    rows.set(at, '"' + row);
                    rows.set(at + 1, rows.get(at + 1).replaceFirst("(?=[" + separator + "])", "\""));
                }
                case 6 -> rows.add(at + 1, head.isEmpty() ? "more points" : head.getLast());
                default -> tail += ("3" + (separator + "500").repeat(8) + "\n").repeat(points.size());
            }
        }

        private String text(String end) {
            return Stream.concat(head.stream(), rows.stream())
                            .map(line -> line + end)
                            .collect(Collectors.joining())
                    + tail;
        }

        private Set<Coordinate> hull() {
            ConvexHull hull = new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory());
            return Set.copyOf(List.of(hull.getConvexHull().getCoordinates()));
        }

        private Set<Coordinate> vertices(Run run) {
            assertThat(run.exitCode())
                    .as("seed %d: %s%s", seed, run.err(), text("\n"))
                    .isZero();
            return run.lines().stream()
                    .map(line -> line.split(" "))
                    .map(xy -> new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                    .collect(Collectors.toSet());
        }

        private String pick(List<String> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
