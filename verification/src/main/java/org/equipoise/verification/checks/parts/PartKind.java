package org.equipoise.verification.checks.parts;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Planner;

/** {@code kind = "part"}: every known part is examined in itself. No run is made, so the case's problem plays no role. */
@AutoService(CheckKind.class)
public final class PartKind extends CheckKind {
    /** The built-in case that asks for this kind. */
    private static final String CASE = "parts";

    private static final String NO_ENTROPY_FIX = "no_entropy_fix";

    /**
     * A check for each of the parts.
     *
     * @param rerunOptions the words that {@code equipoise verify} needs to find these parts again
     */
    static Plan plan(Parts parts, List<String> rerunOptions) {
        return new Planner(parts, rerunOptions)
                .plan(List.of(CaseLibrary.packaged(CASE).orElseThrow()));
    }

    public PartKind() {
        super("part", Category.FAULTY_PART, List.of(NO_ENTROPY_FIX));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        List<String> excused = request.keys().texts(NO_ENTROPY_FIX);
        List<String> names =
                request.parts().all().stream().map(SchemePart::name).toList();
        return request.parts().all().stream()
                .<Check>map(part -> new PartCheck(
                        part, excused.contains(part.name()), Collections.frequency(names, part.name()) > 1))
                .toList();
    }
}
