package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Noise;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;

/** The verdict on a study of outside files, with all that was inferred on the way to it. */
final class OrderVerdict {
    /** Makes the study for some meshes and some noise. */
    @FunctionalInterface
    interface Analysis {
        Convergence of(Meshes meshes, Noise noise);
    }

    /** Errors that are all below this share of a guessed scale are more likely in small units than rounding noise. */
    private static final double BELOW_ANY_NOISE = 1e-19;

    /** Rounding that has added up over a long run stays below this share of the solution. */
    private static final double ABOVE_ANY_NOISE = 1e-9;

    private final OrderRules rules;
    private final List<String> inferences = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private Scale scale = Scale.ASSUMED;
    private Noise noise = Noise.stated(0);

    OrderVerdict(OrderRules rules) {
        this.rules = rules;
    }

    void infer(String inference) {
        inferences.add(inference);
    }

    /** Adds to the verdict what may explain a failure. */
    void hint(String hint) {
        hints.add(hint);
    }

    /** What counted as noise in {@link #study}. */
    Noise noise() {
        return noise;
    }

    /** Makes the study, and stops if a guess about the meshes or the scale decides it. */
    Convergence study(Analysis analysis, MeshSizes sizes, int[] chosen, Scale inferred, boolean single) {
        scale = rules.scale() == null ? inferred : Scale.given(rules.scale());
        noise = rules.floor() == null ? Noise.of(scale.value(), single) : Noise.stated(rules.floor());
        Meshes meshes = sizes.meshes(chosen);
        Convergence study = analysis.of(meshes, noise);
        double largest = study.given().stream().mapToDouble(Math::abs).max().orElseThrow();
        boolean tiny =
                rules.floor() == null && scale.guessed() && largest > 0 && largest < BELOW_ANY_NOISE * scale.value();
        Convergence real = tiny ? analysis.of(meshes, Noise.stated(0)) : study;
        if (tiny && !real.showsAnOrder() && scale.equals(Scale.ASSUMED)) {
            throw new BadInputException("errors of " + Numbers.brief(largest, 2) + " are noise in a solution of size 1,"
                    + " and do not converge in a tiny one; give the solution's size with --scale");
        }
        if (tiny && (real.isSettled() || scale.equals(Scale.ASSUMED))) {
            noise = Noise.stated(0);
            study = real;
            infer("the errors are in small units, and none is noise");
        } else {
            infer(
                    rules.floor() != null
                            ? "errors up to " + Numbers.brief(rules.floor()) + " are noise"
                            : "the solution's size is " + scale + (single ? ", in single precision" : ""));
        }
        weighRivals(study, analysis, sizes, chosen);
        if (!rules.holds(study) && rules.floor() == null) {
            suggestNoise(study, single);
        }
        return study;
    }

    private void weighRivals(Convergence study, Analysis analysis, MeshSizes sizes, int[] chosen) {
        for (MeshSizes.Rival rival : sizes.rivals) {
            Convergence other = analysis.of(rival.sizes().meshes(chosen), noise);
            String reading = "as " + rival.sizes().description + " they give order " + Numbers.fixed(other.order(), 3)
                    + ", for which say " + rival.flag();
            if (rules.holds(study) && !rules.holds(other) && rival.likely()) {
                throw new BadInputException(
                        "the sizes can be read in two ways: " + reading + "; as " + sizes.description + " they give "
                                + Numbers.fixed(study.order(), 3) + ", for which say --size-is cells");
            }
            if (!rules.holds(study) && rules.holds(other)) {
                hint("the sizes were read as " + sizes.description + "; " + reading);
            }
        }
    }

    private void suggestNoise(Convergence study, boolean single) {
        Optional<String> lost = study.lostOrder();
        double share = study.finest() / scale.value();
        String floor = "--abs " + roundedUp(2 * study.finest());
        boolean noisy = !study.showsAnOrder() && study.verdict() != Verdict.ROUND_OFF && share > 0;
        if (lost.isPresent()) {
            hint(lost.get() + "; if that floor is known, say " + floor + ", or choose the meshes with --meshes");
        } else if (noisy && share < ABOVE_ANY_NOISE) {
            hint("if this is rounding that has added up, allow it with " + floor
                    + ", or give the solution's size with --scale");
        } else if (noisy && !single && share < Noise.of(1, true).level()) {
            hint("if the code computes in 32 bits, say --precision single");
        } else if (study.verdict() == Verdict.ROUND_OFF && scale.guessed() && share > 0) {
            hint("if the solution's size is not " + scale + ", give it with --scale");
        }
    }

    /** A number of one digit that is at least this large. */
    static String roundedUp(double number) {
        return number > 0 && Double.isFinite(number)
                ? Numbers.brief(
                        new BigDecimal(Numbers.brief(number, 12))
                                .round(new MathContext(1, RoundingMode.UP))
                                .doubleValue(),
                        1)
                : "0";
    }

    /** Judges the first of the named series and shows them all. */
    FileFinding finding(String title, String variable, Map<String, Convergence> shown, Supplier<List<Plot>> more) {
        Convergence study = shown.values().iterator().next();
        return finding(title, variable, shown, rules.expectation().judge(study), more);
    }

    FileFinding finding(
            String title,
            String variable,
            Map<String, Convergence> shown,
            Judgement verdict,
            Supplier<List<Plot>> more) {
        Convergence study = shown.values().iterator().next();
        Expectation expectation = rules.expectation();
        String message = verdict.reason() + (verdict.held() || hints.isEmpty() ? "" : "; " + String.join("; ", hints));
        String reason = FileFinding.status(verdict.held()) + ": " + message;
        if (Double.isFinite(study.extrapolated())) {
            reason += "\nextrapolated value: " + Numbers.brief(study.extrapolated(), 7);
        }
        if (Double.isFinite(study.gci())) {
            reason += "\ngrid convergence index of the finest mesh: " + Numbers.brief(100 * study.gci()) + "%";
        }
        ObjectNode json = ConvergenceViews.json(study)
                .put("status", FileFinding.status(verdict.held()))
                .put("message", message);
        Supplier<Figure> figure = () -> {
            Plot errors = ConvergenceViews.plot(title, shown, name -> expectation.order());
            return Figure.of(
                    Stream.concat(Stream.of(errors), more.get().stream()).toList());
        };
        return new FileFinding(
                        title,
                        new Judgement(verdict.held(), reason),
                        study.order(),
                        expectation.order(),
                        expectation.bound() == Expectation.Bound.BOTH_SIDES
                                ? "±" + Numbers.brief(expectation.tolerance())
                                : "",
                        ConvergenceViews.table(shown),
                        json,
                        figure,
                        measurements(study),
                        name -> List.of(new Highlight(
                                Question.ORDER, "files", name, variable, study.order(), expectation.order())))
                .inferring(inferences);
    }

    private List<Measurement> measurements(Convergence study) {
        int first = study.meshes().count() - study.given().size();
        return IntStream.range(0, study.given().size())
                .mapToObj(i -> study.kind() == Convergence.Kind.VALUES
                        ? Measurement.of(
                                "value, " + study.meshes().describe(i),
                                study.given().get(i))
                        : Measurement.error(
                                "error, " + study.meshes().describe(first + i),
                                study.given().get(i),
                                scale.value()))
                .toList();
    }
}
