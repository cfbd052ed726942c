package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.runs.Run;
import org.jspecify.annotations.Nullable;

/** One part must have every property that is demanded of it. */
final class PartCheck implements Check {
    private final SchemePart part;
    private final boolean keepsExpansionShocks;
    private final boolean namesModel;
    private @Nullable Examination examined;

    /** @param namesModel whether a flux of another model has the same name */
    PartCheck(SchemePart part, boolean keepsExpansionShocks, boolean namesModel) {
        this.namesModel = namesModel;
        this.part = part;
        this.keepsExpansionShocks = keepsExpansionShocks;
    }

    /** The plan's check of this part, if it has one. */
    static Optional<PlannedCheck> find(SchemePart part, Plan plan) {
        return plan.checks().stream()
                .filter(planned -> planned.check() instanceof PartCheck check && check.part.equals(part))
                .findFirst();
    }

    /** For a check that {@link #find} gave. */
    static Examination examinationBy(PlannedCheck planned) {
        return ((PartCheck) planned.check()).examination();
    }

    /** Made once, since a part that hangs costs a thread each time. */
    private synchronized Examination examination() {
        if (examined == null) {
            Examination found = Examination.of(part);
            examined = keepsExpansionShocks ? found.excusing(Property.ENTROPY) : found;
        }
        return examined;
    }

    @Override
    public String title() {
        return "is sound in itself";
    }

    @Override
    public String label() {
        return namesModel && part instanceof NumericalFlux flux ? part.name() + "/" + flux.model() : part.name();
    }

    @Override
    public List<SchemePart> parts() {
        return List.of(part);
    }

    @Override
    public List<Run> runs() {
        return List.of();
    }

    @Override
    public double ownCost() {
        return 0.02;
    }

    @Override
    public Finding evaluate(Results results) {
        return finding(examination());
    }

    /** For a check that {@link #find} gave, and an examination of its part that may have made further demands. */
    static Outcome outcomeOf(PlannedCheck planned, Examination examination) {
        return new Outcome(planned.info(), ((PartCheck) planned.check()).finding(examination), 0);
    }

    private Finding finding(Examination examination) {
        String message = examination
                .cause()
                .orElseGet(() -> Stream.concat(
                                Stream.of(part.name() + " has every property that it must have"),
                                examination.remarks().stream())
                        .collect(joining(". It ")));
        Finding verdict = Finding.of(examination.status(), message);
        boolean noted = verdict.status() == Status.PASSED
                && Parts.isPlugin(part)
                && !examination.remarks().isEmpty();
        Finding finding = (noted ? verdict.asChoice(message) : verdict)
                .withMeasurements(examination.traits().stream()
                        .map(trait -> Measurement.near(trait.property().toString(), trait.holds() ? 1 : 0, 1))
                        .toList())
                .with(Attachment.table("Properties", examination.table()));
        return examination.diagrams().isEmpty()
                ? finding
                : finding.with(Attachment.figure("Diagram", () -> Figure.of(examination.diagrams())));
    }
}
