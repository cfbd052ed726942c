package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.util.List;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;

/** Formulas of measures meet their limits, in one run of the case or over several. */
@AutoService(CheckKind.class)
public final class MeasureKind extends CheckKind {
    public MeasureKind() {
        super("measure", Category.WRONG_SOLUTION, Experiment.KEYS);
    }

    @Override
    public List<Check> read(CheckRequest request) {
        return List.of(new ExperimentCheck(
                "measures as expected", List.of(Experiment.read("", request.keys(), request.file(), request.parts()))));
    }
}
