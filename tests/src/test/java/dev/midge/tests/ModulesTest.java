package dev.midge.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.Outputs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModulesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.midge");

    /** Every package, in order. A module's own package, ".", holds its catalogues and its entry points. */
    private static final List<String> PACKAGES = """
            dft: math config signal kernel group engine field adaptive element importer . analysis
            camera: source flow odometry looming colour studies.hofman .
            actuators: board bus pwm motor mixer mavlink.transport mavlink.codec autopilot
            host: sensor sensor.driver command safety mission control log.format log.write log.read telemetry runtime
            sim: world vehicle sensor autopilot fault studies . link experiment
            workbench: plot logtool board dashboard cli
            """.lines().map(line -> line.split(":? ")).flatMap(words ->
            Stream.of(words).skip(1).map(name -> "dev.midge." + words[0] + (name.equals(".") ? "" : "." + name))).toList();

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
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(PACKAGES);
        for (int i = 0; i + 1 < PACKAGES.size(); i++) {
            forbid(PACKAGES.get(i), PACKAGES.subList(i + 1, PACKAGES.size()).toArray(String[]::new));
        }
        forbid("dev.midge.actuators..", "dev.midge.camera..");
    }

    @Test
    void theControllerOwnsNoThreadFileOrSocket() {
        for (String part : List.of("dev.midge.host.control", "dev.midge.host.safety")) {
            forbid(
                    part,
                    "java.io..",
                    "java.nio.file..",
                    "java.net..",
                    "java.util.concurrent",
                    "java.util.concurrent.locks",
                    "org.tinylog..");
        }
    }

    @Test
    void noLibraryIsUsedThroughItsInternals() {
        forbid("dev.midge..", "..internal..", "..impl..");
    }

    @Test
    void oneClassAssemblesTheLoop() {
        // The other three step a controller with no loop: to warm it up, to time it, and to follow a feed.
        assertThat(CLASSES.get(Controller.class)
                        .getMethod("step", Inputs.class, Outputs.class)
                        .getCallsOfSelf())
                .map(call -> call.getOriginOwner().getSimpleName())
                .containsOnly("VehicleRuntime", "Controller", "VehicleChecks", "ControllerReplica");
    }

    /** Tinylog's queue has a lock, which its writing thread takes at the lowest priority. */
    @Test
    void whatTheLoopSharesWithOtherThreadsHasNoLock() {
        String shared =
                ".*\\.(VehicleRuntime|CommandHandler|CommandQueue|Watchdog|SampleQueue|ByteQueue|Status|Navigator|TickRecorder|TelemetrySnapshot)";
        ArchRuleDefinition.noMethods()
                .that()
                .areDeclaredInClassesThat()
                .haveNameMatching(shared)
                .should()
                .haveModifier(JavaModifier.SYNCHRONIZED)
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .haveNameMatching(shared)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tinylog..")
                .check(CLASSES);
    }
}
