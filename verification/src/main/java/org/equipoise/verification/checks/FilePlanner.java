package org.equipoise.verification.checks;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;

/** Plans the checks of a case file with no model, which judge files that are already there. */
public final class FilePlanner {
    private static final List<String> COMMON_KEYS = List.of("kind", "name", "title", "tier");

    /** The same for every check, so that each machine makes the same shards whatever files it has. */
    private static final double SECONDS = 0.1;

    private record FileCheck(String title, Supplier<Finding> finding) implements Check {
        @Override
        public List<Run> runs() {
            return List.of();
        }

        @Override
        public double ownCost() {
            return SECONDS;
        }

        /** A file that is missing or unreadable breaks its own check, and the others are still reported. */
        @Override
        public Finding evaluate(Results results) {
            try {
                return finding.get();
            } catch (BadInputException e) {
                return Finding.of(Status.BROKEN, String.valueOf(e.getMessage()));
            }
        }
    }

    private FilePlanner() {}

    static PlannedCheck plan(CaseFile file, Section table, List<String> rerunOptions) {
        FileKinds kinds = ServiceLoader.load(FileKinds.class, FileKinds.class.getClassLoader())
                .findFirst()
                .orElseThrow();
        file.root().allowOnly("title", "check");
        String kind = table.choice("kind", kinds.names(), name -> name);
        table.allowOnly(COMMON_KEYS, kinds.keys(kind));
        String name = table.text("name", kind);
        String id = CheckInfo.idOf(file.name() + "/" + name);
        Tier tier = table.choice("tier", Tier.QUICK);

        String title = table.text("title", titleOf(kind));

        return new PlannedCheck(
                describe(id, title, file.name(), file.title(), kind, tier, CheckInfo.rerunOf(id, tier, rerunOptions)),
                new FileCheck(title, kinds.read(kind, name, table, file)));
    }

    /** Describes a check that a command made on its own, with no case file. */
    public static CheckInfo describe(String id, String subject, String kind, String rerun) {
        return describe(id, titleOf(kind), subject, subject, kind, Tier.QUICK, rerun);
    }

    private static CheckInfo describe(
            String id, String title, String caseName, String caseTitle, String kind, Tier tier, String rerun) {
        Category category = switch (kind) {
            case "order" -> Category.LOST_ORDER;
            case "drift" -> Category.LOST_BALANCE;
            default -> Category.WRONG_SOLUTION;
        };
        return new CheckInfo(
                id,
                title,
                caseName,
                caseTitle,
                "files",
                kind,
                tier,
                category,
                Map.of(),
                SECONDS,
                rerun,
                Question.FILES,
                List.of(),
                List.of());
    }

    private static String titleOf(String kind) {
        return switch (kind) {
            case "order" -> "must converge";
            case "drift" -> "must keep its steady state";
            default -> "must agree";
        };
    }
}
