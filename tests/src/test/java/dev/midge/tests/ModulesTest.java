package dev.midge.tests;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModulesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("dev.midge");
    private static final List<String> MODULES =
            List.of("dft", "camera", "actuators", "host", "sim", "workbench", "tests");

    private static void forbid(String from, String... to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    @Test
    void eachModuleDependsOnlyOnThoseAboveIt() {
        for (int i = 0; i + 1 < MODULES.size(); i++) {
            forbid(
                    "dev.midge." + MODULES.get(i) + "..",
                    MODULES.stream()
                            .skip(i + 1L)
                            .map(name -> "dev.midge." + name + "..")
                            .toArray(String[]::new));
        }
        forbid("dev.midge.actuators..", "dev.midge.camera..");
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("dev.midge.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theControllerOwnsNoThreadFileOrSocket() {
        for (String part : List.of("dev.midge.host.control", "dev.midge.host.safety")) {
            forbid(part, "java.io..", "java.nio.file..", "java.net..", "java.util.concurrent..", "dev.midge.host.loop");
        }
    }
}
