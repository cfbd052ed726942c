package org.equipoise.verification.checks;

import java.util.List;
import java.util.OptionalLong;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.theory.Theories;

/**
 * One {@code [[check]]}, for one of its schemes and one of its choices of settings.
 *
 * @param keys the {@code [[check]]} table
 * @param file the case file with that scheme and those settings applied
 * @param setup the case that it then describes
 * @param fromFamily whether the scheme came from a word such as "balanced", or from {@code plugins}; a kind skips those that it does not suit,
 *     but never a scheme that was asked for outright
 * @param seed what a random kind must draw from, in place of its own seed
 * @param doublings how often the meshes of a study are to be doubled
 */
public record CheckRequest(
        Section keys, CaseFile file, Parts parts, Case setup, boolean fromFamily, OptionalLong seed, int doublings) {
    /** The plug-ins and extra parts in the scheme. */
    public List<SchemePart> addedParts() {
        return SchemeFamily.addedParts(setup.scheme());
    }

    /** The case's run with its history, for a check that watches what moves. It refuses a run of no length. */
    public Run sampledRun() {
        if (setup.end() == 0) {
            throw keys.error("with time.end = 0 nothing can move, so this check could not fail");
        }
        return Run.of(setup).withHistory();
    }

    /** Refuses a model without a density, or a run of no length. The subject opens the message. */
    public void requireFlowingFluid(String subject) {
        if (setup.theory().fluid().isEmpty() || setup.end() == 0) {
            throw keys.error(subject + " needs the "
                    + Theories.having(theory -> theory.fluid().isPresent()) + " model, and a time.end above 0");
        }
    }

    public int refined(int cells) {
        return cells << doublings;
    }

    public List<Integer> refined(List<Integer> cells) {
        return cells.stream().map(this::refined).toList();
    }

    CheckRequest doubled(int times) {
        return new CheckRequest(keys, file, parts, setup, fromFamily, seed, times);
    }

    CheckRequest withScheme(List<Setting> scheme) {
        return new CheckRequest(keys, file.with(scheme), parts, setupWith(scheme), fromFamily, seed, doublings);
    }

    /** The case with further settings. */
    public Case setupWith(List<Setting> settings) {
        return file.with(settings).read(parts);
    }
}
