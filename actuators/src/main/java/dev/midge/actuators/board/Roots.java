package dev.midge.actuators.board;

import java.nio.file.Path;

/** Where the kernel shows its devices, or the folders that stand in for that. */
public record Roots(Path pwm, Path gpio, Path dev) {
    /** Where the kernel lists its PWM chips. */
    public static final Path KERNEL_PWM = Path.of("/sys/class/pwm");

    /** The kernel's own; or, for a stand-in PWM folder, the folders {@code gpio} and {@code dev} beside it. */
    public static Roots around(Path pwm) {
        Path absolute = pwm.toAbsolutePath().normalize();
        return new Roots(
                pwm,
                absolute.resolveSibling("gpio"),
                absolute.equals(KERNEL_PWM) ? Path.of("/dev") : absolute.resolveSibling("dev"));
    }
}
