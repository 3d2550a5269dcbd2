package lehr.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses LEHR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lehr");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("anneal")
                .definedBy("lehr.anneal..")
                .layer("files")
                .definedBy("lehr.files..")
                .layer("eit")
                .definedBy("lehr.eit..")
                .layer("aircraft")
                .definedBy("lehr.aircraft..")
                .layer("benchmarks")
                .definedBy("lehr.benchmarks..")
                .layer("report")
                .definedBy("lehr.report..")
                .layer("cli")
                .definedBy("lehr.cli..")
                .whereLayer("anneal")
                .mayNotAccessAnyLayer()
                .whereLayer("files")
                .mayNotAccessAnyLayer()
                .whereLayer("eit")
                .mayOnlyAccessLayers("anneal", "files")
                .whereLayer("aircraft")
                .mayOnlyAccessLayers("anneal", "files")
                .whereLayer("benchmarks")
                .mayOnlyAccessLayers("anneal", "files")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(LEHR);
    }

    @Test
    void packagesFormNoCycle() {
        // The supported classes of lehr.anneal and their internals use each other, so one direction is left out.
        slices().matching("lehr.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("lehr.anneal"), resideInAPackage("lehr.anneal.internal.."))
                .check(LEHR);
    }

    @ParameterizedTest
    @CsvSource({"lehr.eit.internal.., lehr.eit..", "lehr.report.internal.drawing.., lehr.report.."})
    void numericsAndDrawingStayInTheirModule(String inner, String module) {
        classes()
                .that()
                .resideInAPackage(inner)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage(module)
                .check(LEHR);
    }

    @Test
    void onlyTheCommandLineKnowsTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("lehr.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(LEHR);
    }

    @Test
    void everyRandomNumberComesFromAGeneratorPassedIn() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Random.class)
                .orShould()
                .callMethod(Math.class, "random")
                .check(LEHR);
    }
}
