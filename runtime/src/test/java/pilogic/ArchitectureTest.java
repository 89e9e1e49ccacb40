package pilogic;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the directions that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("pilogic");

    /** A package uses only those of earlier rows. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("hal"),
            List.of("boards"),
            List.of("blocks", "language"),
            List.of("program"),
            List.of("engine", "lsc"),
            List.of("text"),
            List.of("panel", "diagram", "store", "pass", "plant"),
            List.of("scenario", "edit", "home", "history"),
            List.of("recorder", "schema", "reference", "proof"),
            List.of("control"),
            List.of("net", "notify"),
            List.of("web", "modbus", "s7", "mqtt", "knx"),
            List.of("cli"));

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackageName)
                        .map(name -> name.split("\\.")[1])
                        .distinct())
                .isSubsetOf(LAYERS.stream().flatMap(List::stream).toList());
    }

    @Test
    void packagesUseOnlyThoseAboveThem() {
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                String[] forbidden = LAYERS.stream()
                        .skip(row)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "pilogic." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("pilogic." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(CODE);
            }
        }
    }

    @Test
    void onePackageKnowsPi4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pilogic.hal.pi4j")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.pi4j..")
                .check(CODE);
    }

    @Test
    void theEngineHasNoClockThreadOrFile() {
        noClasses()
                .that()
                .resideInAnyPackage("pilogic.blocks..", "pilogic.program", "pilogic.engine")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Random.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.util.concurrent..")
                .check(CODE);
    }

    @Test
    void nothingDeserializesJavaObjects() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveSimpleName("ObjectInputStream")
                .check(CODE);
    }

    @Test
    void oneClassKnowsLogback() {
        noClasses()
                .that()
                .haveNameNotMatching(".*LogbackSink.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ch.qos..")
                .check(CODE);
    }
}
