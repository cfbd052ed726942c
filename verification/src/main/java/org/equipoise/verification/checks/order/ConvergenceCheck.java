package org.equipoise.verification.checks.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.StudyResult;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;

/**
 * A study must show its order, against a reference that is fine enough and, if it is smooth, without fallbacks.
 *
 * @param reason why the expectation is not the usual one; may be empty
 */
public record ConvergenceCheck(String label, Study study, Expectation expectation, String reason, boolean smooth)
        implements Check {
    @Override
    public String title() {
        return (study.meshes().countsCells() ? "converges at order " : "converges in time at order ") + expectation;
    }

    @Override
    public List<Run> runs() {
        return study.runs();
    }

    @Override
    public Finding evaluate(Results results) {
        return judge(study.measure(results));
    }

    public Finding judge(MeasuredStudy result) {
        StudyResult errors = result.errors();
        Judgement judgement = expectation.judge(errors);
        String variable = expectation.decisive(errors);
        Optional<String> objection = result.doubt();
        if (objection.isEmpty() && smooth && result.fallbacks() > 0) {
            objection =
                    Optional.of("the runs took " + result.fallbacks() + " fallbacks, and a smooth solution needs none");
        }
        Norms finest = errors.variable(variable).finestError();
        Convergence series = errors.convergence(variable, expectation.norm());
        Highlight highlight = highlight(result.setup(), series.order());
        String message = objection.orElseGet(() -> lead(highlight.scheme(), series)) + ". The " + judgement.reason()
                + ". Against "
                + result.reference() + ", the finest run is furthest off in cell " + finest.worstCell() + " ("
                + result.setup().theory().coordinate() + " = "
                + Numbers.brief(result.setup().mesh().centre(finest.worstCell()), 10) + "), by "
                + Numbers.brief(finest.max()) + ".";
        StudyViews views = new StudyViews(result, expectation);
        return Finding.of(judgement.held() && objection.isEmpty(), message)
                .comparing(series.order(), expectation.order(), expectation + (reason.isEmpty() ? "" : ": " + reason))
                .with(highlight)
                .withMeasurements(measurements(errors))
                .with(result.finest().profile())
                .with(Attachment.figure("Errors", views::evidence))
                .with(Attachment.table("Errors and orders", views.judged()));
    }

    private String lead(String scheme, Convergence series) {
        String shown = series.verdict() == Verdict.CONVERGES
                ? " has order " + Numbers.fixed(series.order(), 2)
                : " shows no order (" + series.verdict() + ")";
        return scheme
                + shown
                + (expectation.bound() == Expectation.Bound.NONE ? "" : ", where " + expectation + " is expected");
    }

    private Highlight highlight(Case setup, double order) {
        if (study.meshes().countsCells()) {
            return Highlight.order(setup, smooth ? "smooth" : "with a shock", order);
        }
        TimeIntegrator integrator = setup.scheme().integrator();
        return new Highlight(
                Question.ORDER,
                "time integrators",
                integrator.name(),
                setup.model().name(),
                order,
                integrator.order());
    }

    /** Baselines keep the errors but not the order, in which a change of round-off size would look like a real one. */
    private List<Measurement> measurements(StudyResult result) {
        List<Measurement> measurements = new ArrayList<>();
        for (StudyResult.Variable variable : result.variables()) {
            for (int level = 0; level < result.meshes().count(); level++) {
                String size = result.meshes().label(level);
                String where = study.meshes().countsCells() ? size + " cells" : "CFL " + size;
                measurements.add(Measurement.error(
                        expectation.norm() + " error of " + variable.name() + ", " + where,
                        variable.errors().get(level).get(expectation.norm()),
                        variable.size()));
            }
        }
        return measurements;
    }
}
