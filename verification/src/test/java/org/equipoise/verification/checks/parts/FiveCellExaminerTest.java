package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.checks.parts.FiveCellParts.js;
import static org.equipoise.verification.checks.parts.FiveCellParts.weno;
import static org.equipoise.verification.checks.parts.FiveCellParts.z;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.equipoise.solver.Balance;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.parts.FiveCellParts.Recipe;
import org.equipoise.verification.checks.parts.FiveCellParts.Weighting;
import org.equipoise.verification.checks.parts.FiveCellParts.Wide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FiveCellExaminerTest {
    private static final List<String> PARABOLAS = List.of("a, b, c", "b, c, d", "c, d, e");

    /** One part for the outer face, and another for the inner one. */
    private record TwoFaced(Wide outer, Wide inner, boolean hasOwnIndicators) implements FiveCellReconstruction {
        @Override
        public String name() {
            return "two-faced";
        }

        @Override
        public int order() {
            return 5;
        }

        @Override
        public Balance balance() {
            return Balance.SMOOTH;
        }

        @Override
        public double outerFace(double a, double b, double c, double d, double e, double smooth) {
            return outer.outerFace(a, b, c, d, e, smooth);
        }

        @Override
        public double innerFace(double a, double b, double c, double d, double e, double smooth) {
            return inner.innerFace(a, b, c, d, e, smooth);
        }
    }

    static Stream<Arguments> textbook() {
        return FiveCellParts.textbook().entrySet().stream()
                .map(entry -> arguments(entry.getKey().name(), entry.getKey(), entry.getValue()));
    }

    static Stream<Arguments> weightings() {
        return Stream.of(
                arguments("js", js(1e-6)),
                arguments("z", z(1e-40, 1)),
                arguments("z-squared", z(1e-40, 2)),
                arguments("mapped", FiveCellParts.mapped()),
                arguments("teno", FiveCellParts.teno()));
    }

    private static String lacking(Examination examination) {
        return examination.traits().stream()
                .filter(trait -> !trait.holds())
                .map(trait -> trait.property().toString())
                .collect(joining(" "));
    }

    /** The first fault, without the many calls that show a part to be finite and stateless. */
    private static String cause(Weighting weighting, Consumer<Recipe> slip) {
        Wide part = weno("slip", weighting, slip);
        List<Trait> traits = new ArrayList<>(new FiveCellExaminer(part, new Caller()).traits());
        traits.sort(Comparator.comparing(Trait::property));
        return new Examination(part, Optional.empty(), traits, List.of())
                .cause()
                .orElse("passed");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("textbook")
    void aCorrectPartPassesAndItsChoicesAreShown(String name, Wide part, String lacking) {
        Examination examination = Examination.of(part);

        assertThat(examination.cause()).as(name).isEmpty();
        assertThat(lacking(examination)).as(examination.table().terminal()).isEqualTo(lacking);
    }

    @Test
    void wenoJsLosesAnOrderAtACriticalPointAndWenoZDoesNot() {
        assertThat(Examination.of(FiveCellParts.named("js-6")).remarks())
                .anyMatch(remark -> remark.matches("is not of full order at a critical point: .* order 4\\.[01]"));
        assertThat(lacking(Examination.of(Reconstructions.WENO_Z))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("weightings")
    void everyWrongNumberIsNamed(String name, Weighting weighting) {
        SoftAssertions.assertSoftly(softly -> {
            for (int k = 0; k < 3; k++) {
                int row = k;
                String parabola = "the parabola through " + PARABOLAS.get(row);
                softly.assertThat(cause(weighting, recipe -> recipe.linear[row] += 0.001))
                        .contains("a linear weight is wrong");
                softly.assertThat(cause(weighting, recipe -> recipe.curvatureFactor[row] = 1))
                        .contains("smoothness indicator", parabola);
                softly.assertThat(cause(weighting, recipe -> recipe.slopeFactor[row] = 0.5))
                        .contains("smoothness indicator", parabola);
                for (int j = 0; j < 3; j++) {
                    int column = j;
                    softly.assertThat(cause(weighting, recipe -> recipe.sixths[row][column] += 1))
                            .contains("a coefficient of " + parabola);
                    softly.assertThat(cause(weighting, recipe -> recipe.curvature[row][column] += 1))
                            .contains("smoothness indicator", parabola);
                    softly.assertThat(cause(weighting, recipe -> recipe.slope[row][column] += 1))
                            .contains("smoothness indicator", parabola);
                }
            }
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("weightings")
    void slipsThatKeepEverySumAreNamed(String name, Weighting weighting) {
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(cause(weighting, recipe -> reverse(recipe.linear)))
                    .contains("a linear weight is wrong", "weigh 0.3, 0.6, 0.1, and must weigh 0.1, 0.6, 0.3");
            softly.assertThat(cause(weighting, recipe -> reverse(recipe.sixths[1])))
                    .contains("a coefficient of the parabola through b, c, d");
            // These are the coefficients for point values.
            softly.assertThat(cause(weighting, recipe -> recipe.sixths[0] = new double[] {2.25, -7.5, 11.25}))
                    .contains("a coefficient of the parabola through a, b, c");
            softly.assertThat(cause(weighting, recipe -> reverse(recipe.slope[2])))
                    .contains("smoothness indicator", "c, d, e");
            softly.assertThat(cause(weighting, recipe -> Arrays.fill(recipe.curvatureFactor, 1)))
                    .contains("smoothness indicator", "curvature 1.000 times");
            softly.assertThat(cause(weighting, recipe -> Arrays.fill(recipe.slopeFactor, 1)))
                    .contains("smoothness indicator", "curvature 0.271 times");
            softly.assertThat(cause(weighting, recipe -> Arrays.fill(recipe.curvatureFactor, 0)))
                    .contains("smoothness indicator");
            softly.assertThat(cause(weighting, recipe -> Arrays.fill(recipe.slopeFactor, 0)))
                    .contains("smoothness indicator", "integer division");
            for (int[] order : new int[][] {{2, 1, 0}, {1, 0, 2}, {0, 2, 1}, {0, 1, 1}, {0, 0, 2}, {1, 1, 2}}) {
                softly.assertThat(cause(weighting, recipe -> System.arraycopy(order, 0, recipe.indicator, 0, 3)))
                        .as(Arrays.toString(order))
                        .contains("smoothness indicator");
            }
        });
    }

    private static void reverse(double[] three) {
        double first = three[0];
        three[0] = three[2];
        three[2] = first;
    }

    @Test
    void anInnerFaceOfItsOwnIsExaminedToo() {
        Wide sound = weno("sound", js(1e-6));
        Examination unmirrored =
                Examination.of(new TwoFaced(sound, weno("slip", js(1e-6), recipe -> reverse(recipe.linear)), false));

        assertThat(unmirrored.cause().orElseThrow())
                .contains("In innerFace the three parabolas weigh 0.1, 0.6, 0.3, and must weigh 0.3, 0.6, 0.1");
        assertThat(lacking(unmirrored)).contains("symmetric");
    }

    @Test
    void otherIndicatorsPassOnceTheyAreDeclared() {
        Wide other = weno("other", z(1e-40, 2), recipe -> Arrays.fill(recipe.curvatureFactor, 1));
        Examination declared = Examination.of(new TwoFaced(other, other, true));

        assertThat(Examination.of(other).cause().orElseThrow()).endsWith("override hasOwnIndicators()");
        assertThat(declared.status()).isEqualTo(Status.PASSED);
        assertThat(lacking(declared)).isEqualTo("indicators");
    }

    @Test
    void aPartWithoutIndicatorsIsNotBlamedForThem() {
        Wide swapped =
                new Wide("swapped", 5, (u, smooth) -> (2 * u[0] - 13 * u[1] + 27 * u[2] + 47 * u[3] - 3 * u[4]) / 60);
        // This limiter corrects the linear value the wrong way.
        Wide backwards = new Wide(
                "backwards",
                5,
                (u, smooth) -> 2 * FiveCellParts.named("linear").formula().of(u, smooth)
                        - FiveCellParts.named("mp5").formula().of(u, smooth));

        assertThat(Examination.of(swapped).cause().orElseThrow())
                .startsWith("swapped is not of order 5: a coefficient is wrong");
        assertThat(Examination.of(backwards).cause().orElseThrow())
                .startsWith("backwards is not bounded")
                .contains("a slip in its limiter");
    }

    @Test
    void aMissingEpsilonAndAFalseOrderFail() {
        assertThat(Examination.of(weno("bare", js(0))).cause().orElseThrow())
                .startsWith("bare is not finite: outerFace(0, 0, 0, 0, 0, 1) = NaN");
        assertThat(Examination.of(new Wide("ppm", 5, FiveCellParts.named("ppm").formula()))
                        .cause()
                        .orElseThrow())
                .startsWith("ppm is not of order 5")
                .endsWith("its order is 4");
    }
}
