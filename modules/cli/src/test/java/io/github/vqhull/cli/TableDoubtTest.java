package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are read as they may have been meant, with a warning. */
class TableDoubtTest {
    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("0 0 0\n4 0 0\n1 3 0\n3 0 1 2\n", ":4: the row that starts with \"3\" has 4", "--ragged"),
                arguments("id,x,y,z\n1,2,3,4\n5,6,7\n", "3 fields instead of 4", "--ragged"),
                arguments("1;2\n" + "3;4\n".repeat(5000) + "5;6;7\n", ":5002:", "--ragged"),
                arguments("0,1\n11.5,48.5\n10.5,47\n12,49\n", "numbers of the columns", "--skip-lines 0"),
                arguments("0,1\n300,200\n20,500\n", "numbers of the columns", "--skip-lines 0"),
                arguments("1 2 3\n1.5 4.5 0\n0.5 0.5 0\n2.5 1.5 0\n", "numbers of the columns", "--skip-lines 0"),
                arguments("2 4\n0 0\n0 1\n1 0\n1 1\n", "Qhull", "--skip-lines 0"),
                arguments("3 2\n0.5 0.5\n0.5 1.5\n1.5 0.5\n", "number of points", "--skip-lines 0"),
                arguments("7,48.5,11.5,a\n8,47.5,10.5,b\n20,49.5,12.5,c\n", "counts up", "--x 1 --y 2"),
                arguments("1 50 70\n2 10 30\n3 20 90\n", "counts up", "--x 1 --y 2"),
                arguments("1.5 2 3 4 5\n7 9 8 6 7\n", "few and long", "--x 1 --y 2"),
                arguments("long_run,lat_ms\n1,2\n", "x is column \"long_run\"", "--x 1 --y 2"),
                arguments("# columns: latitude, longitude\n48 11\n", "latitude or northing first", "--x 1 --y 2"),
                arguments("x,y,n\n1,2,\"a\n3,4,b\n5,6,c\"\n", "takes in lines that look like rows", "--quote \""),
                arguments("x\ty\tn\n1\t2\t\"a\n3\t4\tb\"\n", "taken as text", "--quote none"),
                arguments("x,y,w\n1,2,POINT (3 4)\n", "holds geometries", "--x x --y y"),
                arguments("x y\n9 1 2\n4 3 5\n", "one name short", "--x x --y y"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void doubtIsNamedWithTheFlagThatSilencesIt(String table, String doubt, String flags) {
        Run run = Run.fed(table);
        assertThat(run.err()).contains(doubt, flags.split(" ", -1)[0]).hasLineCount(1);
        assertThat(Run.fed(table, (Object[]) flags.split(" "))).isEqualTo(new Run(0, run.out(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n3 4\n",
                "1,2\n3,4\n5,0\n7,7\n",
                "0 1\n1 0\n0 0\n1 1\n",
                "0,1\n1,0\n0,0\n1,1\n",
                "1 2 3\n4 5 6\n7 8 9\n",
                "1 5.5\n2 6.5\n3 1.5\n4 0.5\n",
                "2 3\n1 1\n0 0\n",
                "0 0 1.5\n1 0 2.5\n2 0 3.5\n3 0 1.5\n",
                "0 0 1\n1 0 2\n2 0 3\n0 1 1\n1 1 1\n2 1 1\n",
                "1.5 2.5 # a remark\n3 4 # and that\n",
                "1;2;\n3;4;\n",
                "x,y,n\n1,2,\"a, b, c\nd, e, f\"\n3,4,\n"
            })
    void plainTableIsSilent(String table) {
        Run run = Run.fed(table);
        assertThat(run.err()).isEmpty();
        assertThat(run.lines()).isNotEmpty();
    }

    @Test
    void skippingIsSuggestedOnlyWhenNearlyAllRowsFit() {
        String good = "1,2\n".repeat(50);
        Run.fed("x,y\n" + good + "?,2\n" + good + "?,2\n").assertRefused(":52:", "--skip-invalid");
        Run.fed("x,y\n" + good + "NA,NA\n".repeat(50)).assertRefused(":52:", "--skip-invalid");
        for (String table : new String[] {"x,y\n" + good + "1,5,2,5\n".repeat(50), "lat,lon\n48N,11E\n47N,12E\n"}) {
            Run run = Run.fed(table);
            run.assertRefused("Too few rows fit");
            assertThat(run.err()).doesNotContain("--skip-invalid");
        }
    }

    /** Enough rows that the marks fall on the ends of buffers and into the threads' shares. */
    @ParameterizedTest
    @ValueSource(strings = {"\"a", "a\"", "\"a\" b", "\"a\"\"b\"", "\"a\tb\"", "\"a\r\nb\""})
    void noRowOfALongTableVanishesIntoAField(String label) {
        String rows = ("1\t1\t" + label + "\n1\t1\tz\"\n").repeat(60_000);
        String table = "x\ty\tn\n" + rows + "9\t9\tz\n";
        assertThat(Run.fed(table, "--to", "indices", "--threads", 2).lines()).containsExactly("0", "120000");
    }
}
