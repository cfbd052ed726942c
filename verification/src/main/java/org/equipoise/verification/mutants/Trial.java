package org.equipoise.verification.mutants;

import java.util.List;
import org.equipoise.verification.checks.Outcome;

/**
 * What the checks made of one mutant.
 *
 * @param catches the outcomes of the checks that pass without the fault and fail with it
 * @param reached how many checks have a run that the fault lies in
 */
public record Trial(Mutant mutant, List<Outcome> catches, int reached) {
    public boolean survived() {
        return catches.isEmpty();
    }
}
