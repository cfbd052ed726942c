package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.equipoise.solver.Balance;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.baselines.BaselineFolder;
import org.equipoise.verification.baselines.BaselinePlaces;
import org.equipoise.verification.baselines.Movement;
import org.equipoise.verification.baselines.Reviewer;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;

/** Which checks a plug-in or an extra part gets, and which failures are its own. */
class AddedPartsTest {
    private static final Slope FROMM = new Slope("fromm", Set.of(), (a, b) -> 0.5 * (a + b));

    private record Slope(String name, Set<String> promisedProperties, DoubleBinaryOperator formula)
            implements Reconstruction {
        @Override
        public int order() {
            return 2;
        }

        @Override
        public Balance balance() {
            return Balance.SMOOTH;
        }

        @Override
        public double slope(double backward, double forward, double smooth) {
            return formula.applyAsDouble(backward, forward);
        }
    }

    /** The linear fifth-order scheme, plus a share of the fourth difference. */
    private record Upwind(String name, int order, double share) implements FiveCellReconstruction {
        Upwind(String name, int order) {
            this(name, order, 0);
        }

        @Override
        public Balance balance() {
            return Balance.SMOOTH;
        }

        @Override
        public double outerFace(double a, double b, double c, double d, double e, double smooth) {
            return (2 * a - 13 * b + 47 * c + 27 * d - 3 * e) / 60 + share * (a - 4 * b + 6 * c - 4 * d + e);
        }
    }

    /** Lax-Friedrichs, with a share of its dissipation. */
    private record Viscous(String name, double share) implements BurgersFlux {
        @Override
        public Balance balance() {
            return Balance.SMOOTH;
        }

        @Override
        public double evaluate(double left, double right, double gridSpeed) {
            return 0.25 * (left * left + right * right - 2) - 0.5 * share * gridSpeed * (right - left);
        }
    }

    private record Silent(String name, Balance balance) implements EulerFlux {
        @Override
        public void evaluate(EulerFace face) {}
    }

    private record Method(String name, int order, double[]... tableau) implements TimeIntegrator {}

    private static Plan plan(List<CaseFile> files, SchemePart... plugins) {
        return new Planner(Parts.builtIn().with(List.of(plugins)), List.of()).plan(files);
    }

    private static Outcome outcome(CaseFile file, String id, SchemePart plugin) {
        List<Outcome> outcomes = Evaluator.using(Runner.DEFAULT)
                .withoutIllustrations()
                .evaluate(plan(List.of(file), plugin).matching(id));
        assertThat(outcomes).hasSize(1);
        return outcomes.get(0);
    }

    private static Outcome outcome(String id, SchemePart plugin) {
        return outcome(CaseLibrary.find(id.substring(0, id.indexOf('/'))), id, plugin);
    }

    @Test
    void aPluginGetsEveryKindInTheQuickTierAndExtraPartsOnlyInTheFullOne() {
        Slope mine = new Slope("mc", Set.of(), FROMM.formula());
        Plan all = plan(CaseLibrary.builtIn(), mine);
        Plan quick = all.inTier(Tier.QUICK);

        assertThat(quick.where(check -> check.check().parts().contains(mine)).checks())
                .extracting(check -> check.info().kind())
                .contains("part", "preservation", "random-preservation", "convergence", "bounded", "admissible")
                .contains("mass", "riemann", "expansion-shock", "small-wave", "step-count");
        assertThat(all.checks()).noneMatch(check -> check.check().parts().contains(Reconstructions.MC));
        assertThat(quick.ids()).noneMatch(id -> id.matches(".*(van-leer|superbee|rusanov|rk4|ssprk43).*"));
        assertThat(all.ids())
                .contains(
                        "burgers-square-wave/bounded/balanced-2-superbee",
                        "burgers-square-wave/bounded/standard-1-rusanov",
                        "euler-mass/mass/balanced-3-rusanov",
                        "euler-manufactured/time-order/rk4");
    }

    @Test
    void partsOfHighOrderJoinTheFifthOrderScheme() {
        Plan quick = plan(
                        CaseLibrary.builtIn(),
                        new Upwind("weno-z", 5),
                        new Upwind("fourth", 4),
                        new Method("rk5", 5, RungeKutta.RK5.tableau()),
                        new Viscous("lf", 1))
                .inTier(Tier.QUICK);

        assertThat(quick.ids())
                .contains(
                        "euler-manufactured/convergence/balanced-5-weno-z",
                        "euler-manufactured/convergence/balanced-4-fourth",
                        "euler-manufactured/convergence/balanced-3-rk5",
                        "euler-manufactured/convergence/balanced-5-rk5",
                        "burgers-square-wave/bounded/balanced-5-weno-z")
                .doesNotContain("euler-positive/preservation/balanced-5-weno-z")
                .noneMatch(id -> id.contains("-5-lf"));
    }

    @Test
    void aFiveCellPartIsOfFifthOrderInARunOnlyIfItsFacesAre() {
        String id = "burgers-manufactured/convergence/balanced-5-upwind";

        assertThat(outcome(id, new Upwind("upwind", 5)).finding().measured()).isBetween(4.8, 5.2);
        assertThat(outcome(id, new Upwind("upwind", 5, 0.01)).category()).isEqualTo(Category.LOST_ORDER);
    }

    @Test
    void aUsersCaseRunsTheFifthOrderOnlyByName() {
        String check = Samples.BURGERS + Samples.PRESERVATION;
        CaseFile family = Samples.file(check + "schemes = \"balanced\"\n[[check]]\nkind = \"time-order\"\n");

        assertThat(Harness.plan(family).ids()).noneMatch(id -> id.endsWith("5"));
        assertThat(Harness.plan(Samples.file(check + "schemes = { order = 5 }\n"))
                        .ids())
                .containsExactly("a/preservation/balanced-5");
    }

    @Test
    void aFluxTakesThePlaceOfItsOwnModelsNamesakeOnly() {
        Viscous mine = new Viscous("rusanov", 1);

        assertThat(Parts.builtIn().with(List.of(mine)).all())
                .filteredOn(part -> part.name().equals("rusanov"))
                .containsExactly(mine, EulerFluxes.RUSANOV);
    }

    @Test
    void aUsersCaseRunsAnExtraPartOnlyByName() {
        String check = Samples.BURGERS + Samples.PRESERVATION;
        CaseFile family = Samples.file(check + "schemes = \"balanced\"\n[[check]]\nkind = \"time-order\"\n");
        CaseFile named = Samples.file(check + "schemes = { reconstruction = \"superbee\" }\n");

        assertThat(Harness.plan(family).checks())
                .allSatisfy(planned -> assertThat(planned.check().parts()).noneMatch(Parts::isAdded));
        assertThat(Harness.plan(named).inTier(Tier.QUICK).ids()).containsExactly("a/preservation/balanced-2-superbee");
    }

    @Test
    void aPluginIsNotHeldToTheBaselinesOfItsNamesake() {
        List<CaseFile> files = List.of(CaseLibrary.find("burgers-front"));
        String id = "burgers-front/convergence/standard-2-mc/direction=1";
        Reviewer reviewer = new Reviewer(new BaselineFolder(BaselinePlaces.of(new Suite(null, null))), false);

        assertThat(List.of(plan(files), plan(files, new Slope("mc", Set.of(), FROMM.formula()))))
                .flatMap(plan -> reviewer.evaluate(plan.matching(id), Evaluator.using(Runner.DEFAULT)))
                .map(reviewed -> reviewed.comparison().movement())
                .containsExactly(Movement.IDENTICAL, Movement.MISSING);
    }

    @Test
    void anOvershootFailsOnlyAPartThatPromisesNone() {
        String id = "burgers-square-wave/bounded/standard-2-fromm";
        Outcome free = outcome(id, FROMM);

        assertThat(free.status()).isEqualTo(Status.PASSED);
        assertThat(free.category()).isEqualTo(Category.CHOICE);
        assertThat(free.finding().message()).startsWith("fromm overshoots");
        assertThat(outcome(id, new Slope("fromm", Set.of("bounded"), FROMM.formula()))
                        .blamesItsParts())
                .isTrue();
    }

    @Test
    void aDiffusiveFluxIsJudgedOnFinerMeshes() {
        Outcome outcome = outcome("burgers-manufactured/convergence/standard-1-lf", new Viscous("lf", 1));

        assertThat(outcome.status()).isEqualTo(Status.PASSED);
        assertThat(outcome.finding().message()).contains("2 times the cells", "too coarse");
    }

    @Test
    void finerMeshesDoNotRescueALostOrder() {
        Slope halved = new Slope("halved", Set.of(), (a, b) -> 0.25 * (a + b));
        Outcome outcome = outcome("burgers-manufactured/convergence/standard-2-halved", halved);

        assertThat(outcome.category()).isEqualTo(Category.LOST_ORDER);
        assertThat(outcome.blamesItsParts()).isTrue();
        assertThat(outcome.finding().message()).contains("2 times the cells", "no hope");
    }

    @Test
    void theJitterOfAShocksErrorIsNoLostOrder() {
        Slope eno = new Slope("eno", Set.of(), (a, b) -> Math.abs(a) < Math.abs(b) ? a : b);

        assertThat(outcome("burgers-shock-order/convergence/balanced-2-eno", eno)
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void aFailureThatTheBuiltInSchemeSharesIsNotThePartsOwn() {
        CaseFile unsteady = Samples.file(Samples.BURGERS.replace("-sqrt(3/4 + 1/(2*r))", "0.1*r") + Samples.PRESERVATION
                + "schemes = \"balanced\"");
        Outcome outcome = outcome(unsteady, "a/preservation/balanced-2-fromm", FROMM);

        assertThat(outcome.status()).isEqualTo(Status.FAILED);
        assertThat(outcome.blamesItsParts()).isFalse();
        assertThat(outcome.finding().message())
                .startsWith("the built-in balanced-2 fails this too, so fromm is not to blame");
    }

    @Test
    void aHighOrderInTimeIsSeenAboveRoundOffAndAFalseOneFails() {
        double[][] butcher = {
            {0.25},
            {0.125, 0.125},
            {0, -0.5, 1},
            {3.0 / 16, 0, 0, 9.0 / 16},
            {-3.0 / 7, 2.0 / 7, 12.0 / 7, -12.0 / 7, 8.0 / 7},
            {7.0 / 90, 0, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90}
        };
        String id = "burgers-manufactured/time-order/mine";
        Outcome fifth = outcome(id, new Method("mine", 5, butcher));

        assertThat(fifth.status()).isEqualTo(Status.PASSED);
        assertThat(fifth.finding().measured()).isBetween(4.9, 5.5);
        assertThat(outcome(id, new Method("mine", 6, butcher)).status()).isEqualTo(Status.FAILED);
        assertThat(outcome(id, new Method("mine", 5, RungeKutta.RK4.tableau())).status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aPartThatGivesNanEndsTheRunByName() {
        Case burgers = Samples.read(Samples.BURGERS);
        Case euler = Samples.read(Samples.EULER);
        Slope nan = new Slope("all-nan", Set.of(), (a, b) -> Double.NaN);

        for (Case setup : List.of(
                burgers.withScheme(burgers.scheme().withReconstruction(nan)),
                euler.withScheme(euler.scheme().withReconstruction(nan)),
                burgers.withScheme(burgers.scheme().withFlux(new Viscous("all-nan", Double.NaN))),
                euler.withScheme(euler.scheme().withFlux(new Silent("all-nan", Balance.SMOOTH))))) {
            assertThatThrownBy(() -> Runner.DEFAULT.run(Run.of(setup)))
                    .isInstanceOf(BreakdownException.class)
                    .hasMessageMatching(".*all-nan gave the (slope|flux) NaN for .*");
        }
    }
}
