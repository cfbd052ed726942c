package org.equipoise.verification.theory.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.ModelFiles;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.SteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawTheoryTest {
    private static Case builtIn(String name, String... settings) {
        return CaseLibrary.find(name)
                .with(Stream.of(settings).map(Setting::parse).toList())
                .read(Parts.builtIn());
    }

    private static ExactProfile exact(Case setup, double time) {
        return setup.theory().solutions().solve(setup.flow(), time).profile();
    }

    private static BalanceLaw law(String text) {
        return LawTheory.equationsOf(ModelFiles.parse(text, Path.of("law.toml")).law());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(u)",
                "cbrt(-u)",
                "exp(u)",
                "log(u)",
                "log10(u)",
                "sin(u)",
                "cos(u)",
                "tan(u)",
                "asin(u)",
                "acos(u)",
                "atan(u)",
                "sinh(u)",
                "cosh(u)",
                "tanh(u)",
                "abs(-u)*sign(-u)",
                "u^x",
                "x^u",
                "(-u)^3",
                "x/u - u",
                "min(u, x)",
                "max(u, x)",
                "u*d(max(x, 1)^2)",
                "u*floor(x)*ceil(x)"
            })
    void everyFunctionHasItsValueAndItsSlope(String formula) {
        FormulaList flux = law("variables = ['u']\nconserved = ['u']\nspeeds = ['1']\nflux = ['" + formula + "']")
                .flux();
        Formula plain = Formula.parse(formula.replace("d(max(x, 1)^2)", "2*x"), List.of("u", "x"), Map.of());
        double[] state = {0.3};
        FormulaList.Local local = flux.near(state, 1.7);

        assertThat(local.values()[0]).isCloseTo(plain.at(0.3, 1.7), within(1e-15));
        assertThat(flux.precisely(state, 1.7)[0].hi()).isCloseTo(plain.at(0.3, 1.7), within(2e-15));
        assertThat(local.slopes()[0][0])
                .isCloseTo((plain.at(0.300001, 1.7) - plain.at(0.299999, 1.7)) / 2e-6, within(1e-7));
        assertThat(local.slopes()[0][1])
                .isCloseTo((plain.at(0.3, 1.700001) - plain.at(0.3, 1.699999)) / 2e-6, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 0, h = 1.014446798301019, u = '1.53/1.014446798301019'",
                "x = 25, h = 0.4057809453450359, u = '1.53/0.4057809453450359'"
            })
    void aCriticalFlowPassesSmoothlyOverTheCrestFromEitherEnd(String point) {
        InitialData flow = Samples.read(Samples.RIVER, "initial.steady={" + point + "}")
                .problem()
                .initialData();

        assertThat(flow.at(1)[0]).isCloseTo(1.014446798301019, within(1e-15));
        assertThat(flow.at(24)[0]).isCloseTo(0.4057809453450359, within(1e-15));
        assertThat(flow.at(10)[0]).isCloseTo(StrictMath.cbrt(1.53 * 1.53 / 9.81), within(1e-7));
        assertThat(flow.at(10)[0] * flow.at(10)[1]).isCloseTo(1.53, within(1e-14));
    }

    @Test
    void aFlowJustBelowCriticalStaysOnItsSideAndOneJustAboveIsRefused() {
        String point = "initial.steady={ x = 0, h = 1.014446798301019, u = '%s/1.014446798301019' }";

        assertThat(Samples.read(Samples.RIVER, point.formatted("1.5299999"))
                        .problem()
                        .initialData()
                        .at(24)[0])
                .isCloseTo(1.014446798301019, within(1e-15));
        assertThatThrownBy(() -> Samples.read(Samples.RIVER, point.formatted("1.5300001")))
                .hasMessageContaining("it ends at x = 9.99")
                .hasMessageContaining("turns sonic");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.05, 1.3, 2, 5, 9, 14, 20, 30, 40, -3, -40})
    void aGasShockMeetsTheRankineHugoniotRelationsFromEitherSide(double mach) {
        Case gas = builtIn("gravity-gas-sod", "phi=0");
        double[] ahead = {1, mach * Math.sqrt(1.4), 1};
        SteadyState behind = gas.theory().steadyThrough(0, ahead, gas.mesh()).acrossShockAt(0.5);

        assertThat(behind.at(0.7)[0]).isCloseTo(2.4 * mach * mach / (0.4 * mach * mach + 2), withinPercentage(1e-11));
        assertThat(behind.at(0.7)[2]).isCloseTo((2.8 * mach * mach - 0.4) / 2.4, withinPercentage(1e-11));
        assertThat(behind.acrossShockAt(0.5).at(0.2)).containsExactly(ahead, within(1e-10));
    }

    @Test
    void withoutInvariantsTheSteadyStateIsIntegrated() {
        BalanceLaw decay =
                law("variables = ['q']\nconserved = ['q']\nflux = ['2*q']\nsource = ['-x*q']\nspeeds = ['2']");

        assertThat(LawSteadyState.through(decay, 0, new double[] {3}, -1, 2).at(1.9)[0])
                .isCloseTo(3 * StrictMath.exp(-1.9 * 1.9 / 4), within(1e-11));
    }

    @Test
    void theDamBreaksHaveTheIndependentValues() {
        Case ritter = builtIn("shallow-water-ritter");

        assertThat(exact(builtIn("shallow-water-stoker"), 6).at(5.5))
                .containsExactly(new double[] {0.002539357172283335, 0.1272797183931022}, within(1e-16));
        assertThat(exact(ritter, 6).breaks().get(1)).isCloseTo(7.657668150842012, within(1e-14));
        assertThat(exact(ritter, 6).at(5)[0]).isCloseTo(0.005 * 4 / 9, within(1e-17));
        assertThat(exact(builtIn("shallow-water-ritter", "initial.1.h=0", "initial.2.h=0.005"), 6)
                        .breaks()
                        .get(0))
                .isCloseTo(10 - 7.657668150842012, within(1e-14));
    }

    @Test
    void thackersBowlSwingsAsItsFormulaSays() {
        double phase = Math.sqrt(9.81) * 0.7;
        double offset = 0.3 + StrictMath.cos(phase) / 2;

        assertThat(exact(builtIn("shallow-water-thacker"), 0.7).at(2.3))
                .containsExactly(
                        new double[] {(1 - offset * offset) / 2, Math.sqrt(9.81) / 2 * StrictMath.sin(phase)},
                        within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "shallow-water-stoker, b=0.001*x",
        "shallow-water-stoker, end=60",
        "shallow-water-thacker, initial.u=x",
        "shallow-water-thacker, b=(x - 2)^4",
        "gravity-gas-sod, phi=0"
    })
    void noOtherProblemIsTakenForThem(String name, String setting) {
        Case setup = builtIn(name, setting);

        assertThatThrownBy(() -> exact(setup, setup.end())).isInstanceOf(IllegalArgumentException.class);
    }
}
