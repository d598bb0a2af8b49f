package baja;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("baja");

  private static final String[] COMPUTING = {
    "baja.rainflow..",
    "baja.drivetrain..",
    "baja.fatigue..",
    "baja.part..",
    "baja.clean..",
    "baja.motion..",
    "baja.torque..",
    "baja.alert..",
    "baja.step.."
  };

  @Test
  void importsRunOneWay() {
    slices().matching("baja.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theStepHasNoInputOutputClockOrThread() {
    noClasses()
        .that()
        .resideInAnyPackage(COMPUTING)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio..",
            "java.net..",
            "java.sql..",
            "java.time..",
            "java.util.concurrent..",
            "baja.text..",
            "baja.yaml..",
            "baja.bridge..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, java.util.Random.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .check(PRODUCT);
  }

  @Test
  void onlyThePitKnowsTheWebServer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("baja.pit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..")
        .check(PRODUCT);
  }
}
