package dev.midge.workbench.board;

import dev.midge.actuators.board.Programs;
import dev.midge.actuators.bus.I2c;
import dev.midge.actuators.bus.Serial;
import dev.midge.host.runtime.RealTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Checks of the board itself: Java, programs, permissions, and the settings that a Raspberry Pi boots with. */
public final class SystemChecks {
    private final Path root;
    private final Diagnosis diagnosis;
    private final String model;

    /** Reads the board's files under {@code root}. */
    public SystemChecks(Path root, Diagnosis diagnosis) {
        this.root = root;
        this.diagnosis = diagnosis;
        model = read("proc/device-tree/model").replace("\0", "").strip();
    }

    /** What every vehicle needs. */
    public void run() {
        String arch = System.getProperty("os.arch", "");
        int cores = Runtime.getRuntime().availableProcessors();
        diagnosis.ok("board", (model.isEmpty() ? "not a Raspberry Pi" : model) + ", " + cores + " cores");
        if (arch.contains("64")) {
            diagnosis.ok("java", Runtime.version() + " on " + arch);
        } else {
            diagnosis.fail("java", arch + " is 32-bit; install the 64-bit Raspberry Pi OS");
        }
        for (String program : List.of("bash", "setsid")) {
            if (!Programs.installed(program)) {
                diagnosis.fail("guard", "it needs the program " + program + "; install bash and util-linux");
            }
        }
        CompletableFuture.supplyAsync(RealTime::forLoop, task -> new Thread(task).start())
                .join()
                .ifPresentOrElse(
                        why -> diagnosis.warn("priority", why),
                        () -> diagnosis.ok("priority", "SCHED_FIFO is allowed"));
        library("i2c library", I2c.nativeLoads(), "I2C devices will not work");
        library("serial library", Serial.nativeLoads(), "serial devices will not work");
        if (ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().command().orElse("").endsWith("/pigpiod"))) {
            diagnosis.warn(
                    "pigpio",
                    "its daemon is running, and can take the PWM hardware; midge does not use it, so stop it");
        }
    }

    private void library(String name, boolean loads, String otherwise) {
        if (loads) {
            diagnosis.ok(name, "its native code loads");
        } else {
            diagnosis.warn(name, "its native code does not load here, so " + otherwise);
        }
    }

    /** The boot settings that a vehicle's pins, addresses and ports need. */
    public void runFor(Set<String> resources) {
        if (model.isEmpty()) {
            return;
        }
        String config = read("boot/firmware/config.txt") + "\n" + read("boot/config.txt");
        boolean pi5 = model.contains("Pi 5");
        if (resources.stream().anyMatch(name -> name.startsWith("PWM channel"))) {
            setting(config, "dtoverlay=pwm", "the PWM pins stay silent; add dtoverlay=pwm-2chan");
            if (!pi5 && has(config, "dtparam=audio=on")) {
                diagnosis.warn(
                        "config.txt", "dtparam=audio=on shares the PWM hardware with the headphone jack; turn it off");
            }
        }
        if (resources.stream().anyMatch(name -> name.contains("I2C address")) && !has(config, "dtoverlay=i2c-gpio")) {
            setting(config, "dtparam=i2c_arm=on", "there is no I2C bus; add it");
        }
        if (pi5 && resources.contains("port /dev/serial0")) {
            diagnosis.fail(
                    "serial port",
                    "on a Pi 5, /dev/serial0 is the debug connector; the header's UART is /dev/ttyAMA0, with dtparam=uart0=on");
        }
        String commandLine = read("boot/firmware/cmdline.txt") + " " + read("boot/cmdline.txt");
        for (String port : List.of("serial0", "ttyAMA0", "ttyS0")) {
            if (resources.contains("port /dev/" + port)
                    && (commandLine.contains("console=" + port) || (!pi5 && commandLine.contains("console=serial0")))) {
                diagnosis.fail(
                        "serial port",
                        "a login console is on /dev/" + port + "; remove console=serial0 from cmdline.txt");
            }
        }
    }

    private void setting(String config, String line, String otherwise) {
        if (has(config, line)) {
            diagnosis.ok("config.txt", "has " + line);
        } else {
            diagnosis.fail("config.txt", "without " + line + ", " + otherwise + ", and reboot");
        }
    }

    private static boolean has(String config, String start) {
        return config.lines().anyMatch(line -> line.strip().startsWith(start));
    }

    private String read(String file) {
        try {
            return new String(Files.readAllBytes(root.resolve(file)), StandardCharsets.UTF_8);
        } catch (IOException absent) {
            return "";
        }
    }
}
