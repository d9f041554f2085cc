package org.uctp.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the compiled modules to docs/architecture.md. A headless build leaves the workbench's classes out. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("uctp.root"));
    private static final DescribedPredicate<JavaClass> SOLVER = resideInAPackage("org.uctp.solver..");
    private static final DescribedPredicate<JavaClass> INTERNAL =
            resideInAnyPackage("org.uctp.solver.search..", "org.uctp.solver.rules..");
    private static final DescribedPredicate<JavaClass> UI = resideInAPackage("org.uctp.dsl.ui..");
    private static final DescribedPredicate<JavaClass> CLI = resideInAPackage("org.uctp.cli..");
    private static final DescribedPredicate<JavaClass> EXCHANGE = resideInAPackage("org.uctp.exchange..");

    /** Xtext and EMF lay these out, with cycles. */
    private static final DescribedPredicate<JavaClass> GENERATED =
            resideInAnyPackage("org.uctp.dsl.uctp..", "org.uctp.dsl.parser..");

    private static JavaClasses product;

    @BeforeAll
    static void readClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importPaths(Stream.of("solver", "dsl", "exchange", "cli", "dsl.ui")
                        .map(module -> ROOT.resolve("org.uctp." + module + "/target/classes"))
                        .filter(Files::isDirectory)
                        .toList());
    }

    @Test
    void theSolverNeedsOnlyTheJdk() {
        classes()
                .that(SOLVER)
                .should()
                .onlyDependOnClassesThat(SOLVER.or(resideInAPackage("java..")))
                .check(product);
    }

    @Test
    void nothingUsesAModuleAboveIt() {
        forbid(DescribedPredicate.not(UI), UI);
        forbid(DescribedPredicate.not(CLI), CLI);
        forbid(DescribedPredicate.not(UI.or(CLI).or(EXCHANGE)), EXCHANGE);
    }

    @Test
    void onlyTheWorkbenchUsesEclipsesInterface() {
        forbid(
                DescribedPredicate.not(UI),
                resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui.."));
    }

    @Test
    void theSolversInternalsStayInside() {
        forbid(DescribedPredicate.not(SOLVER), INTERNAL);
    }

    @Test
    void theSolversApiMentionsNoInternalType() {
        List<String> leaks = api().flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(INTERNAL))
                .map(JavaMember::getFullName)
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void theManualNamesEveryTypeOfTheSolversApi() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/library.md"));
        List<String> missing = api().filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !manual.contains("`" + name + "`") && !manual.contains("`" + name + "."))
                .toList();
        assertEquals(List.of(), missing);
    }

    private static Stream<JavaClass> api() {
        return product.stream()
                .filter(SOLVER.and(DescribedPredicate.not(INTERNAL)))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.uctp.(**)")
                .should()
                .beFreeOfCycles()
                .check(product.that(DescribedPredicate.not(GENERATED)));
    }

    private static void forbid(DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
        noClasses().that(users).should().dependOnClassesThat(used).check(product);
    }
}
