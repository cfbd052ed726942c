package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Reflection;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Conditioning;

/**
 * {@code kind = "mirror"}: {@linkplain FarField far from the hole}, where the equations know no inward or outward, the
 * mirror image of the data and the boundaries gives the mirror image of the result. A model file's fields are mirrored too.
 */
@AutoService(CheckKind.class)
public final class MirrorKind extends CheckKind {
    public MirrorKind() {
        super("mirror", Category.WRONG_SOLUTION, List.of("needs"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Reflection reflection = Reflection.of(FarField.of(request));
        if (!request.setup().mesh().uniform()) {
            throw request.keys().error("this check needs mesh.spacing = \"uniform\"");
        }
        if (request.setup().law().isPresent()) {
            reflection.objection().ifPresent(why -> {
                throw request.keys().error("this model has no mirror image: " + why);
            });
        }
        Run plain = Run.of(reflection.plain());
        Run image = Run.of(reflection.image());
        List<Repair> needed = Repair.needed(request.keys());
        return List.of(Check.of(
                "treats an inflow as the mirror of an outflow",
                List.of(plain, image),
                results -> judge(plain.setup(), results.of(plain), results.of(image), needed)));
    }

    private static Finding judge(Case setup, RunResult result, RunResult image, List<Repair> needed) {
        List<double[]> states = new ArrayList<>(Conditioning.states(image.last()));
        states.replaceAll(setup.theory()::mirrored);
        Collections.reverse(states);
        Leniency leniency = Leniency.of(setup);
        Finding finding = Mismatch.between(states, result.last())
                .judge("the mirrored run, mirrored back,", leniency.bound(), leniency.reason());
        return Repair.requireSeen(needed, result, finding).with(result.last());
    }
}
