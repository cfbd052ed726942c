package org.equipoise.solver.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompiledFormulasTest {
    private static final Expression A = Expression.symbol("a");
    private static final Expression B = Expression.symbol("b");
    private static final double[] VALUES = {0.3, -0.7, 0, -0.0, 2.5, 1e-310, Double.NaN, Double.POSITIVE_INFINITY};

    private static Expression example(Operation operation) {
        return switch (operation) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POW, MIN, MAX -> Expression.verbatim(operation, A, B);
            case IF_POSITIVE -> A.ifPositive(B, A);
            default -> Expression.verbatim(operation, A);
        };
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NUMBER", "SYMBOL"})
    void scalarAndVectorLoopsGiveTheBitsOfTheOperation(Operation operation) {
        double[][] columns = new double[3][VALUES.length * VALUES.length];
        Arrays.setAll(columns[0], i -> VALUES[i / VALUES.length]);
        Arrays.setAll(columns[1], i -> VALUES[i % VALUES.length]);
        double[] expected = new double[columns[0].length];
        Arrays.setAll(expected, i -> operation.apply(columns[0][i], columns[1][i], columns[0][i]));
        Expression formula = example(operation);
        Stage stage = new Stage(List.of(formula), Map.of(A, 0, B, 1), Map.of(2, formula), Map.of());
        for (int lanes : new int[] {1, Stage.hasLanes(formula) ? DoubleVector.SPECIES_PREFERRED.length() : 1}) {
            Arrays.fill(columns[2], 9);
            LoopWriter.compile(stage, lanes).run(columns, 0, expected.length);
            assertThat(Arrays.toString(columns[2])).isEqualTo(Arrays.toString(expected));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NUMBER", "SYMBOL"})
    void aDerivativeIsTheLimitOfDifferences(Operation operation) {
        Expression formula =
                example(operation).substitute(Map.of("a", A.times(A).times(2), "b", A.times(3)));
        Tape tape = new Tape(List.of(formula, formula.derivative("a")), List.of("a"));
        assertThat(tape.at(0.6)[1]).isCloseTo((tape.at(0.6 + 1e-6)[0] - tape.at(0.6 - 1e-6)[0]) / 2e-6, within(1e-8));
    }

    @Test
    void aLongFormulaMayReplaceItsInputs() {
        Expression first = A;
        Expression second = B;
        for (int step = 0; step < 300; step++) {
            Expression mixed = first.times(0.9).plus(second.over(Expression.number(step + 7)));
            second = step % 50 == 0 ? Expression.of(Operation.SIN, first) : first.minus(A);
            first = mixed;
        }
        List<Expression> formulas = List.of(B.times(3), first);
        double[] a = {0.4};
        double[] b = {1.7};
        CompiledFormulas.of(formulas, List.of(A, B))
                .over(List.of(a, b), List.of(a, b))
                .run(0, 1);
        assertThat(new double[] {a[0], b[0]}).containsExactly(new Tape(formulas, List.of("a", "b")).at(0.4, 1.7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-7.99, -2.5, -0.4, 1e-3, 4.0 / 3, 1.4, 1.5, 3, 7.99, 40.1})
    void aFixedPowerIsRightToRounding(double exponent) {
        Random random = new Random(1);
        double[] bases = Arrays.copyOf(VALUES, 5000);
        for (int i = VALUES.length; i < bases.length; i++) {
            bases[i] = StrictMath.exp(20 * random.nextGaussian());
        }
        double[] powers = new double[bases.length];
        CompiledFormulas.of(List.of(Expression.of(Operation.POW, A, Expression.number(exponent))), List.of(A))
                .over(List.of(bases), List.of(powers))
                .run(0, bases.length);
        for (int i = 0; i < bases.length; i++) {
            double exact = StrictMath.pow(bases[i], exponent);
            assertThat(Double.compare(powers[i], exact) == 0
                            || Math.abs(powers[i] - exact) <= 3 * Math.ulp(exact)
                            || (bases[i] == 0 && Math.abs(powers[i]) == Math.abs(exact)))
                    .as("%s^%s gave %s", bases[i], exponent, powers[i])
                    .isTrue();
        }
    }
}
