package lehr.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. Maven holds those of the module spark, which is not on this class path. */
class ArchitectureTest {
    private static final JavaClasses LEHR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lehr");

    private static final Map<String, String> MODULE_USES = Map.of(
            "anneal", "",
            "files", "",
            "eit", "anneal files",
            "aircraft", "anneal files",
            "minimize", "anneal files",
            "batch", "anneal files",
            "benchmarks", "anneal files minimize",
            "report", "anneal files eit aircraft minimize batch benchmarks",
            "cli", "anneal files eit aircraft minimize batch benchmarks report");

    /** Each package of eit uses only those of a lower rank. The empty name is that of lehr.eit itself. */
    private static final Map<String, Integer> EIT_RANKS = Map.of(
            "math", 0, "mesh", 1, "forward", 2, "inverse", 3, "imaging", 4, "chest", 5, "check", 5, "study", 5,
            "format", 6, "", 7);

    @Test
    void modulesUseOnlyThoseBelowThem() {
        assertThat(LEHR.stream().map(type -> part(type, 1)).collect(Collectors.toSet()))
                .isEqualTo(MODULE_USES.keySet());
        assertThat(dependencies(
                        "lehr",
                        (from, to) -> !part(from, 1).equals(part(to, 1))
                                && !List.of(MODULE_USES.get(part(from, 1)).split(" "))
                                        .contains(part(to, 1))))
                .isEmpty();
    }

    @Test
    void eitPackagesUseOnlyThoseBeforeThem() {
        assertThat(dependencies(
                        "lehr.eit",
                        (from, to) -> !part(from, 2).equals(part(to, 2))
                                && EIT_RANKS.get(part(from, 2)) <= EIT_RANKS.get(part(to, 2))))
                .isEmpty();
    }

    @Test
    void reportsAndCommandsShareOnlyTheirCommonPackages() {
        assertThat(dependencies(
                        "lehr.report",
                        (from, to) -> !part(from, 3).equals(part(to, 3))
                                && !Set.of("", "drawing").contains(part(to, 3))))
                .isEmpty();
        assertThat(dependencies(
                        "lehr.cli.internal",
                        (from, to) -> !part(from, 3).equals(part(to, 3))
                                && !part(from, 3).isEmpty()
                                && !part(to, 3).equals("run")))
                .isEmpty();
    }

    /** A package's own internals may use its types, since they implement it. */
    @Test
    void packagesFormNoCycle() {
        slices().assignedFrom(new Packages(true)).should().beFreeOfCycles().check(LEHR);
        slices().assignedFrom(new Packages(false)).should().beFreeOfCycles().check(LEHR);
    }

    /** Either each package with its internals, or the internal packages by themselves. */
    private record Packages(boolean withInternals) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            if (!name.startsWith("lehr.") || (!withInternals && !name.contains(".internal"))) {
                return SliceIdentifier.ignore();
            }
            // The aircraft's internals serve all its packages, so each is a slice of its own.
            boolean own = withInternals && !name.startsWith("lehr.aircraft.internal");
            return SliceIdentifier.of(own ? name.replaceFirst("\\.internal.*", "") : name);
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lehr.eit..internal.., lehr.eit..",
        "lehr.anneal..internal.., lehr.anneal..",
        "lehr.report.internal.drawing.., lehr.report.."
    })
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
    void commandsReachReadersAndSearchesOnlyThroughTheEntryPoints() {
        noClasses()
                .that()
                .resideInAPackage("lehr.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lehr.eit.format..", "lehr.aircraft.internal..", "lehr.minimize.internal.problem..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(AircraftCase|AvlReader|Optimizer|Imaging|Reconstructor)")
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

    /** Those within a package tree that fit a rule, in words. */
    private static List<String> dependencies(String tree, BiPredicate<JavaClass, JavaClass> rule) {
        List<Dependency> all = LEHR.stream()
                .filter(type -> type.getName().startsWith(tree + "."))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(tree))
                .toList();
        assertThat(all).isNotEmpty();
        return all.stream()
                .filter(use -> rule.test(use.getOriginClass(), use.getTargetClass()))
                .map(Dependency::getDescription)
                .toList();
    }

    /** One word of a class's package name, from 0, or nothing. */
    private static String part(JavaClass type, int index) {
        return Arrays.stream(type.getPackageName().split("\\."))
                .skip(index)
                .findFirst()
                .orElse("");
    }
}
