package org.equipoise.verification;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data flows one way: case file, case, run, check, outcome, report. */
class ArchitectureTest {
    private static final String ROOT = "org.equipoise.verification.";

    /** Each uses only those before it. */
    private static final List<String> FOUNDATIONS =
            List.of("io", "formula", "plot", "exact", "analysis", "formats", "cases", "runs", "checks");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.equipoise.verification");

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachFoundationUsesOnlyThoseBeforeIt() {
        var forbidden = resideInAPackage(ROOT + ".");
        for (String name : FOUNDATIONS) {
            forbidden = forbidden.and(not(resideInAPackage(ROOT + name)));
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + name)
                    .should()
                    .dependOnClassesThat(forbidden)
                    .check(CLASSES);
        }
    }

    @Test
    void reportsAndTheCommandLineComeLast() {
        usedOnlyBy(ROOT + "reports..", ROOT + "reports..", ROOT + "cli..");
        usedOnlyBy(ROOT + "cli..", ROOT + "cli..");
    }

    @Test
    void exactSolutionsShareNoCodeWithTheSolver() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "exact..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.equipoise..").and(not(resideInAPackage(ROOT + "exact.."))))
                .check(CLASSES);
    }

    @Test
    void onlySeededFaultsReachInsideTheSolver() {
        usedOnlyBy("org.equipoise.solver.internal..", ROOT + "mutants..");
        usedOnlyBy("org.equipoise.solver.method..", ROOT + "mutants..");
    }

    @Test
    void theLibrariesOfTheCommandStayInTheirPackages() {
        usedOnlyBy("picocli..", ROOT + "cli..");
        usedOnlyBy("io.qameta..", ROOT + "reports..");
        usedOnlyBy("org.junit..", ROOT + "junit..");
    }

    private static void usedOnlyBy(String used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat(resideInAPackage(used))
                .check(CLASSES);
    }
}
