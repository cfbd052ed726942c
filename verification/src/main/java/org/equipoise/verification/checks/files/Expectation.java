package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.jspecify.annotations.Nullable;

/** The order that a study should show; with none, it need only converge or be at round-off. */
public record Expectation(@Nullable Double order, double tolerance) {
    /** Judges {@code study} and shows it among {@code shown}. {@code remark} is added to the verdict. */
    StudyResult result(
            String title, Convergence study, Map<String, Convergence> shown, String remark, Supplier<List<Plot>> more) {
        Judgement verdict = order == null ? study.judge() : study.judge(order, tolerance);
        String reason = (verdict.held() ? "passed: " : "failed: ") + verdict.reason() + remark;
        if (Double.isFinite(study.extrapolated())) {
            reason += "\nextrapolated value: " + Numbers.brief(study.extrapolated(), 7);
        }
        if (Double.isFinite(study.gci())) {
            reason += "\ngrid convergence index of the finest mesh: " + Numbers.brief(100 * study.gci()) + "%";
        }
        ObjectNode json = ConvergenceViews.json(study)
                .put("status", verdict.held() ? "passed" : "failed")
                .put("message", verdict.reason() + remark);
        return new StudyResult(
                title,
                new Judgement(verdict.held(), reason),
                study.order(),
                order == null ? Double.NaN : order,
                order == null ? "" : "±" + Numbers.brief(tolerance),
                ConvergenceViews.table(shown),
                json,
                () -> Figure.of(Stream.concat(Stream.of(ConvergenceViews.plot(title, shown)), more.get().stream())
                        .toList()));
    }
}
