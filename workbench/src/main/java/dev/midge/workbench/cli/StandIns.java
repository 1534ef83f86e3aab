package dev.midge.workbench.cli;

import dev.midge.actuators.board.Roots;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that put plain files in place of a board's devices. */
final class StandIns {
    @Option(
            names = "--sysfs",
            paramLabel = "DIR",
            description =
                    "Stands in for /sys/class/pwm. The folders gpio and dev beside it then stand in for /sys/class/gpio and /dev.")
    private Path sysfs = Roots.KERNEL_PWM;

    boolean given() {
        return !sysfs.equals(Roots.KERNEL_PWM);
    }

    Roots roots() {
        return Roots.around(sysfs);
    }
}
