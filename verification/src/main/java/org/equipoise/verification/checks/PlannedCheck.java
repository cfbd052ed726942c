package org.equipoise.verification.checks;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.equipoise.verification.runs.Run;

/**
 * A check that has its place in a plan.
 *
 * @param illustrated whether to do the runs that only add to its plots
 * @param amendment sees what the check found while its results are still in memory, and may change it
 * @param retrial what is asked after a failure, before the amendment
 */
public record PlannedCheck(
        CheckInfo info,
        Check check,
        boolean illustrated,
        BiFunction<Finding, Results, Finding> amendment,
        Optional<Retrial> retrial) {
    public PlannedCheck(CheckInfo info, Check check) {
        this(info, check, Optional.empty());
    }

    PlannedCheck(CheckInfo info, Check check, Optional<Retrial> retrial) {
        this(info, check, true, (found, results) -> found, retrial);
    }

    public String id() {
        return info.id();
    }

    /** The runs that the verdict needs, and then any illustrations. */
    public Stream<Run> allRuns() {
        return Stream.concat(check.runs().stream(), illustrated ? check.illustrations().stream() : Stream.empty());
    }

    /** The new amendment comes after any that the check already has. */
    public PlannedCheck amended(BiFunction<Finding, Results, Finding> next) {
        return new PlannedCheck(
                info,
                check,
                illustrated,
                (found, results) -> next.apply(amendment.apply(found, results), results),
                retrial);
    }

    PlannedCheck withoutIllustrations() {
        return new PlannedCheck(info, check, false, amendment, retrial);
    }
}
