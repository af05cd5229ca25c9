package dev.pmtool.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the code to the rules of {@code docs/architecture.md} that Maven's modules cannot hold. */
class ArchitectureTest {
  private static final JavaClasses PM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.pmtool");

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.pmtool.(**)").should().beFreeOfCycles().check(PM);
  }

  @Test
  void onlyTheSolverKnowsChoco() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.pmtool.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.chocosolver..")
        .check(PM);
  }

  /** A {@link Path} is only a file's name, so it is allowed. */
  @Test
  void modelAnalysisAndSolverDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.pmtool.model..", "dev.pmtool.analysis..", "dev.pmtool.solver..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.io..", "java.nio.file..", "java.nio.channels..", "java.net..")
                .and(not(belongToAnyOf(Path.class))))
        .check(PM);
  }
}
