package org.equipoise.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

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
                .resideInAnyPackage("..burgers", "..euler", "..reconstruction")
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
