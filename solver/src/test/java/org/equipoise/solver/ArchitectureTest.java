package org.equipoise.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.simulation.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses SOLVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.equipoise.solver");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.equipoise.(**)").should().beFreeOfCycles().check(SOLVER);
    }

    @Test
    void theProcedureKnowsNoModelAndNoReconstruction() {
        noClasses()
                .that()
                .resideInAnyPackage("..method", "..internal")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..burgers", "..euler", "..schwarzschild", "..reconstruction")
                .check(SOLVER);
    }

    @ParameterizedTest
    @ValueSource(classes = {Burgers.class, Euler.class})
    void outsideItsPackageOnlyTheListOfPartsKnowsOfAModel(Class<?> model) {
        noClasses()
                .that()
                .resideOutsideOfPackage(model.getPackageName())
                .and()
                .doNotBelongToAnyOf(Schemes.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(model.getPackageName())
                .check(SOLVER);
        noClasses()
                .that()
                .belongToAnyOf(Schemes.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(model)
                .check(SOLVER);
    }

    @Test
    void theProcedureKnowsNoBlackHole() {
        noClasses()
                .that()
                .resideInAnyPackage("..method", "..simulation")
                .should()
                .callMethod(Model.class, "mass")
                .orShould()
                .callMethod(Model.class, "horizon")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("..schwarzschild")
                .check(SOLVER);
    }

    @Test
    void theSolverKnowsNothingOfFilesOrOfTheLibraryBehindTheExactSolutions() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "org.apache..")
                .check(SOLVER);
    }
}
