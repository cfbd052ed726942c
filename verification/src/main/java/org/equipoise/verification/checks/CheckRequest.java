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
