package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Reflection;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/**
 * {@code kind = "mirror"}: {@linkplain FarField far from the hole}, where the equations know no inward or outward, the
 * mirror image of the data and the boundaries gives the mirror image of the result. A model file's fields are mirrored too.
 */
@AutoService(CheckKind.class)
public final class MirrorKind implements CheckKind {
    @Override
    public String name() {
        return "mirror";
    }

    @Override
    public Category category() {
        return Category.WRONG_SOLUTION;
    }

    @Override
    public List<String> keys() {
        return List.of("needs");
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
        return List.of(new Mirror(
                Run.of(reflection.plain()),
                Run.of(reflection.image()),
                reflection.mirror(),
                Repair.needed(request.keys())));
    }

    private record Mirror(Run plain, Run image, UnaryOperator<double[]> mirror, List<Repair> needed) implements Check {
        @Override
        public String title() {
            return "treats an inflow as the mirror of an outflow";
        }

        @Override
        public List<Run> runs() {
            return List.of(plain, image);
        }

        @Override
        public Finding evaluate(Results results) {
            RunResult result = results.of(plain);
            List<double[]> states =
                    new ArrayList<>(Profiles.states(results.of(image).last()));
            states.replaceAll(mirror);
            Collections.reverse(states);
            Leniency leniency = Leniency.of(plain.setup());
            Finding finding = Mismatch.between(states, result.last())
                    .judge("the mirrored run, mirrored back,", leniency.bound(), leniency.reason());
            return Repair.requireSeen(needed, result, finding).with(result.last());
        }
    }
}
