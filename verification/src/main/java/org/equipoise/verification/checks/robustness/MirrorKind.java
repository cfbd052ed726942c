package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Symmetries;

/**
 * {@code kind = "mirror"}: {@linkplain FarField far from the hole}, where the equations know no inward or outward, the
 * mirror image of the data and the boundaries gives the mirror image of the result.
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
        Case far = FarField.of(request);
        Symmetries symmetries = far.theory().symmetries().orElseThrow();
        Mesh mesh = far.mesh();
        DoubleUnaryOperator reflect = radius -> mesh.innerRadius() + (mesh.outerRadius() - radius);
        Scheme scheme = far.scheme();
        Case image = far.withData(
                        MovedData.of(far.problem().initialData(), reflect, reflect, symmetries::mirrored), Forcing.NONE)
                .withScheme(scheme.withBoundaries(scheme.outerBoundary(), scheme.innerBoundary()));
        return List.of(new Mirror(Run.of(far), Run.of(image), symmetries, Repair.needed(request.keys())));
    }

    private record Mirror(Run plain, Run image, Symmetries symmetries, List<Repair> needed) implements Check {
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
            states.replaceAll(symmetries::mirrored);
            Collections.reverse(states);
            Finding finding = Mismatch.between(
                            states,
                            Profiles.states(result.last()),
                            plain.setup().theory().variables())
                    .judge("the mirrored run, mirrored back,", FarField.tolerance(plain.setup()), FarField.REASON);
            return Repair.requireSeen(needed, result, finding).with(result.last());
        }
    }
}
