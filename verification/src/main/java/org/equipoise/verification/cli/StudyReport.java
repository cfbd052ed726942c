package org.equipoise.verification.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.checks.files.StudyResult;
import org.equipoise.verification.io.ShellWords;

/** Turns a study of outside files into a check, from which the usual report is written. */
final class StudyReport {
    private StudyReport() {}

    /** @param arguments the command line, from the command's name on */
    static Outcome outcome(StudyResult result, List<String> arguments, List<String> notes, double seconds) {
        String command = arguments.get(0);
        List<String> rerun = new ArrayList<>(List.of("equipoise"));
        rerun.addAll(arguments);
        CheckInfo check = new CheckInfo(
                command + "/" + result.title(),
                command.equals("order") ? "must converge" : "must agree",
                result.title(),
                result.title(),
                "files",
                command,
                Tier.QUICK,
                command.equals("order") ? Category.LOST_ORDER : Category.WRONG_SOLUTION,
                Map.of(),
                0,
                ShellWords.join(rerun));
        String message = result.judgement()
                .reason()
                .replaceAll("(?m)^(passed|failed): ", "")
                .replace("\n", "; ");
        Finding finding = Finding.of(result.judgement().held(), message)
                .comparing(result.measured(), result.expected(), result.tolerance())
                .with(Attachment.figure("Plots", result.figure()))
                .with(Attachment.table("Table", result.table()));
        return new Outcome(
                check,
                notes.isEmpty() ? finding : finding.with(Attachment.text("Notes", String.join("\n", notes))),
                seconds);
    }
}
