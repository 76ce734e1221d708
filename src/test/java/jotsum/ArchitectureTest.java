package jotsum;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of("value", "format", "api", "preprocess", "evaluate", "sheet", "store", "ui", "cli");
  private static final String[] ENGINE = packages(ORDER.subList(0, ORDER.indexOf("store")));
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("jotsum");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "jotsum." + name + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .check(SOURCE);
    }
  }

  @Test
  void theEngineKnowsNoWindowFileOrConnection() {
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE)
        .and()
        .doNotHaveSimpleName("ShapeCompiler")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "java.awt..", "java.net.http..", "java.nio.file..")
        .check(SOURCE);
  }

  @Test
  void theWindowAndTheTerminalCalculateNothing() {
    noClasses()
        .that()
        .resideInAnyPackage("jotsum.ui..", "jotsum.cli..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("jotsum\\.(api\\..*|evaluate\\..*|value\\.Arithmetic)")
        .check(SOURCE);
  }

  @Test
  void onlyTemplatesAndPluginsReachTheCompiler() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(ShapeCompiler|PluginLoader)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("groovy\\.(lang\\.Groovy(Shell|ClassLoader)|util\\.Eval)")
        .check(SOURCE);
  }
}
