package org.equipoise.verification;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import org.equipoise.solver.Model;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.theory.Theories;
import org.junit.jupiter.api.Test;

/** Data flows one way: case file, case, run, check, outcome, report. */
class ArchitectureTest {
    private static final String ROOT = "org.equipoise.verification.";

    /** Each uses only those before it. */
    private static final List<String> FOUNDATIONS = List.of(
            "io",
            "formula",
            "models",
            "plot",
            "analysis",
            "formats.arrays",
            "formats",
            "theory.numerics",
            "theory",
            "theory.laws",
            "cases",
            "runs",
            "checks");

    /** These fit a model to the harness, and so see the solver's types. All else in theory counts as an exact solution. */
    private static final String ADAPTERS =
            ".*\\.(\\w*(Theory|Family|Fluid|Conditioning|Solutions|Schemes)|Theories|TheoryFinder|WrittenEquations|Habitat|LawSurvey|LawTerrain|ModelKind|SchemeTraits|Symmetries|InitialFlow|Draws|Flat\\w+)(\\$.*)?";

    private static final String[] BLACK_HOLES = {
        ROOT + "theory.schwarzschild", ROOT + "theory.burgers", ROOT + "theory.euler", ROOT + "mutants.."
    };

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
        var exact = resideInAPackage(ROOT + "theory..").and(not(nameMatching(ADAPTERS)));
        noClasses()
                .that(exact)
                .should()
                .dependOnClassesThat(resideInAPackage("org.equipoise..").and(not(exact)))
                .check(CLASSES);
    }

    @Test
    void theoryNeverAsksTheSolverForPhysics() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "theory..")
                .should()
                .accessTargetWhere(ofModel("toConserved|toPrimitive|admits|sonicRadius|physics"))
                .check(CLASSES);
    }

    @Test
    void theoryComesBeforeCases() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "theory..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".")
                        .and(not(resideInAnyPackage(
                                ROOT + "theory..", ROOT + "io", ROOT + "formula", ROOT + "models", ROOT + "analysis"))))
                .check(CLASSES);
    }

    @Test
    void onlyItsOwnPackageAndTheSeededFaultsNameAModel() {
        Theories.kinds().forEach(kind -> staysInItsPackage(kind.name()).check(CLASSES));
        blackHolesStayInTheirModels().check(CLASSES);
        usedOnlyBy(ROOT + "theory.schwarzschild", BLACK_HOLES);
    }

    @Test
    void aClassThatKnowsAModelBreaksThoseRules() {
        JavaClasses offender = new ClassFileImporter().importClasses(Offender.class, Model.class);
        assertThatThrownBy(() -> staysInItsPackage("euler").check(offender)).hasMessageContaining("instanceof");
        assertThatThrownBy(() -> blackHolesStayInTheirModels().check(offender)).hasMessageContaining("Model.horizon()");
    }

    private record Offender(Model model) {
        double start() {
            return model instanceof Euler ? model.horizon() : 0;
        }
    }

    private static ArchRule staysInItsPackage(String model) {
        String own = ROOT + "theory." + model + "..";
        return noClasses()
                .that()
                .resideOutsideOfPackages(own, ROOT + "mutants..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(own, "org.equipoise.solver." + model + ".."));
    }

    private static ArchRule blackHolesStayInTheirModels() {
        return noClasses()
                .that()
                .resideInAPackage(ROOT + ".")
                .and()
                .resideOutsideOfPackages(BLACK_HOLES)
                .should()
                .accessTargetWhere(ofModel("mass|horizon"));
    }

    private static DescribedPredicate<JavaAccess<?>> ofModel(String methods) {
        return DescribedPredicate.describe(
                "a model's " + methods,
                access -> access.getTargetOwner().isAssignableTo(Model.class)
                        && access.getName().matches(methods));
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
        usedOnlyBy("io.jhdf..", ROOT + "formats.arrays");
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
