package io.github.vqhull.bench.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.VqHull;
import io.github.vqhull.cli.generate.Shape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HullProofTest {
    private static Optional<String> fault(Columns points, long... indices) {
        return HullProof.faultIn(Ring.of(points, indices), points, 0, points.size());
    }

    /** A square, the middle of its left side, its centre, and its second corner again. */
    @ParameterizedTest
    @CsvSource({
        "0 1 2 3, ",
        "0 3 2 1, right turn",
        "1 2 3 0, least point",
        "0 4 1 2 3, right turn",
        "0 1 2, point 3 is outside",
        "0 2, point 1 is outside",
        "0, point 1 is outside",
        "0 1 5 2 3, right turn",
        "0 6 2 3, lower index",
        "0 1 2 3 0 1 2 3, once",
        "0 0, once"
    })
    void onlyTheOneRightRingPasses(String ring, String fault) {
        double[] xy = {0, 0, 0, 2, 2, 2, 2, 0, -0.0, 1, 1, 1, -0.0, 2};
        try (Columns points = Columns.allocate(xy.length / 2)) {
            IntStream.range(0, xy.length / 2).forEach(i -> points.set(i, xy[2 * i], xy[2 * i + 1]));
            Optional<String> found = fault(
                    points,
                    Arrays.stream(ring.split(" ")).mapToLong(Long::parseLong).toArray());
            assertThat(found.orElse("proven")).contains(fault == null ? "proven" : fault);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHullPassesAndFailsWithoutAnyOneVertex(Shape shape) {
        try (Columns points = Columns.generate(shape, 3, 20_000)) {
            long[] hull = VqHull.builder().build().hull(points.points()).indices();
            assertThat(fault(points, hull)).isEmpty();
            new SplittableRandom(1).ints(5, 0, hull.length).forEach(dropped -> {
                long[] rest = IntStream.range(0, hull.length)
                        .filter(i -> i != dropped)
                        .mapToLong(i -> hull[i])
                        .toArray();
                assertThat(fault(points, rest)).isPresent();
            });
        }
    }

    @Test
    void aVertexMustBeThePointThatItsIndexNames() {
        try (Columns points = Columns.generate(Shape.EQUAL, 1, 3)) {
            assertThat(HullProof.faultIn(new Ring(1, i -> 9, i -> 9, i -> 0), points, 0, 3)
                            .orElseThrow())
                    .contains("index names");
        }
    }

    @Test
    void turnsAgreeWithDecimalArithmeticAtEveryScale() {
        SplittableRandom random = new SplittableRandom(2);
        ExactTurn turn = new ExactTurn();
        for (int i = 0; i < 5000; i++) {
            int xScale = i % 2 == 0 ? 0 : random.nextInt(-1074, 1024);
            int yScale = i % 2 == 0 ? 0 : random.nextInt(-1074, 1024);
            double[] p = new double[6];
            for (int k = 0; k < 6; k += 2) {
                double t = Math.scalb(random.nextDouble(-1, 1), i % 5 == 0 ? -random.nextInt(900) : 0);
                p[k] = Math.scalb(t, xScale);
                p[k + 1] = Math.scalb(i % 3 == 0 ? t : 0.1 + 0.3 * t, yScale);
            }
            BigDecimal[] d = Arrays.stream(p).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            BigDecimal area = d[0].multiply(d[3].subtract(d[5]))
                    .add(d[2].multiply(d[5].subtract(d[1])))
                    .add(d[4].multiply(d[1].subtract(d[3])));
            assertThat(turn.sign(p[0], p[1], p[2], p[3], p[4], p[5]))
                    .as(Arrays.toString(p))
                    .isEqualTo(area.signum());
        }
    }

    @Test
    void answersDifferAtTheLevelAtWhichTheirRingsDo() {
        try (Columns points = Columns.generate(Shape.DISK, 1, 5)) {
            points.set(4, points.x(2), points.y(2));
            Answer answer = Answer.of(Ring.of(points, new long[] {0, 1, 2}));
            assertThat(levelsThatObject(answer, points, 0, 1, 3)).containsExactly(Answer.Match.values());
            assertThat(levelsThatObject(answer, points, 1, 2, 0))
                    .containsExactly(Answer.Match.ORDER, Answer.Match.INDICES);
            assertThat(levelsThatObject(answer, points, 0, 1, 4)).containsExactly(Answer.Match.INDICES);
            assertThat(levelsThatObject(answer, points, 0, 1, 2)).isEmpty();
            assertThat(Answer.parse(answer.toLine())).isEqualTo(answer);
        }
    }

    private static Stream<Answer.Match> levelsThatObject(Answer answer, Columns points, long... claim) {
        return Stream.of(Answer.Match.values())
                .filter(match -> answer.faultIn(Ring.of(points, claim), match).isPresent());
    }
}
