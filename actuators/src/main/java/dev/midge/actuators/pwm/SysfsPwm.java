package dev.midge.actuators.pwm;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmType;
import com.pi4j.plugin.linuxfs.provider.pwm.LinuxFsPwmProvider;
import dev.midge.actuators.board.SafePlan;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A PWM chip of the Linux kernel. Pi4J sets a channel up; its {@code Pwm.on()} would switch the channel
 * off and on and allocate, so each tick's pulse goes to an open file.
 */
public final class SysfsPwm {
    /** The chips behind the header pins of a Pi 5, a Pi 4 and a Zero 2 W. Their numbers change with the kernel. */
    private static final List<String> HEADER_DEVICES = List.of("1f00098000.pwm", "fe20c000.pwm", "3f20c000.pwm");

    /** The chip that drives a Pi 5's fan. Without the overlay it is the only one. */
    private static final String FAN_DEVICE = "1f0009c000.pwm";

    private static final String REMEDY = "on a Raspberry Pi, add dtoverlay=pwm-2chan to config.txt and reboot";

    private final Path root;
    private final Path chip;

    private SysfsPwm(Path root, Path chip) {
        this.root = root;
        this.chip = chip;
    }

    /** The chip behind a Raspberry Pi's header pins, or else the only one under {@code root}. */
    public static SysfsPwm find(Path root) {
        try (Stream<Path> listing = Files.list(root)) {
            List<Path> chips = listing.filter(
                            path -> path.getFileName().toString().matches("pwmchip\\d{1,6}"))
                    .sorted()
                    .toList();
            for (Path chip : chips) {
                if (HEADER_DEVICES.contains(device(chip))
                        || (chips.size() == 1 && !device(chip).equals(FAN_DEVICE))) {
                    return new SysfsPwm(root, chip);
                }
            }
            throw Place.of(root).problem("there is no pwmchip for the header pins here; " + REMEDY);
        } catch (IOException e) {
            throw Place.of(root)
                    .problem("cannot list it: " + BadInputException.reason(e) + "; "
                            + (root.startsWith("/sys")
                                    ? REMEDY
                                    : "for a stand-in, make a folder for each channel, as in: mkdir -p " + root
                                            + "/pwmchip0/pwm0"));
        }
    }

    private static String device(Path chip) throws IOException {
        Path link = chip.resolve("device");
        return Files.exists(link) ? link.toRealPath().getFileName().toString() : "";
    }

    /** Checks, without touching it, that a channel exists and may be used. Returns its folder. */
    public Path probe(int channel) throws IOException {
        String channels = SysfsFile.firstLine(chip.resolve("npwm"));
        if (channels.matches("\\d{1,6}") && channel >= Integer.parseInt(channels)) {
            throw Place.of(chip)
                    .problem("it has " + channels + " channels, counted from 0, so no channel " + channel
                            + "; for more, use a PCA9685");
        }
        Path folder = chip.resolve("pwm" + channel);
        Path needed = Files.isDirectory(folder) ? folder : chip.resolve("export");
        if (!Files.isWritable(Files.exists(needed.resolve("duty_cycle")) ? needed.resolve("duty_cycle") : needed)) {
            throw Place.of(needed).problem("cannot write it; on a Raspberry Pi, join the group gpio");
        }
        return folder;
    }

    /** Starts a channel at its safe pulse, and adds that to the plan. */
    public PwmChannel open(int channel, long periodNanos, float safeMicros, SafePlan plan) {
        try {
            Path folder = probe(channel);
            Path duty = folder.resolve("duty_cycle");
            boolean running = Files.exists(duty)
                    && SysfsFile.firstLine(folder.resolve("enable")).equals("1")
                    && SysfsFile.firstLine(folder.resolve("period")).equals(Long.toString(periodNanos))
                    && !SysfsFile.firstLine(folder.resolve("polarity")).equals("inversed");
            if (Files.exists(duty)) {
                SysfsFile.claimed(duty).close();
            }
            // Setting it up switches it off for a moment, which would cut a pulse short.
            if (!running) {
                setUp(channel, folder, periodNanos);
            }
            Files.writeString(duty, Long.toString(nanos(safeMicros)));
            plan.write(duty, nanos(safeMicros));
            return new Channel(SysfsFile.claimed(duty), periodNanos);
        } catch (IOException e) {
            throw BadInputException.cannot("set up", chip.resolve("pwm" + channel), e);
        }
    }

    /** Leaves it enabled, with no pulse. Pi4J takes only whole hertz, so the exact period follows. */
    private void setUp(int channel, Path folder, long periodNanos) throws IOException {
        boolean exporting = !Files.exists(folder);
        fillIn(chip.resolve("npwm"), Pca9685.CHANNELS);
        int number = Integer.parseInt(chip.getFileName().toString().substring("pwmchip".length()));
        try {
            // The context is never shut down, since that would end the safe pulse.
            Context pi4j = Pi4J.newContextBuilder()
                    .noAutoDetect()
                    .add(LinuxFsPwmProvider.newInstance(root.toString(), number))
                    .build();
            Pwm pwm = pi4j.create(Pwm.newConfigBuilder(pi4j)
                    .address(channel)
                    .pwmType(PwmType.HARDWARE)
                    .provider(LinuxFsPwmProvider.ID)
                    .build());
            if (exporting) {
                SysfsFile.awaitWritable(folder, "period", "duty_cycle", "enable");
            }
            fillIn(folder.resolve("duty_cycle"), 0);
            fillIn(folder.resolve("enable"), 0);
            pwm.dutyCycle(0).frequency((int) Math.round(1e9 / periodNanos)).on();
        } catch (Pi4JException e) {
            throw new IOException(e.getMessage(), e);
        }
        Files.writeString(folder.resolve("period"), Long.toString(periodNanos));
    }

    /** A stand-in needs no more than its folders, but Pi4J reads these files. */
    private static void fillIn(Path file, int value) throws IOException {
        if (SysfsFile.firstLine(file).isEmpty()) {
            Files.writeString(file, value + "\n");
        }
    }

    private static long nanos(float micros) {
        return Math.round(micros * 1000.0);
    }

    private record Channel(SysfsFile duty, long periodNanos) implements PwmChannel {
        @Override
        public void setPulse(float micros) throws IOException {
            duty.write(Math.min(periodNanos, nanos(micros)));
        }

        @Override
        public float periodMicros() {
            return periodNanos / 1e3f;
        }

        @Override
        public void close() throws IOException {
            duty.close();
        }
    }
}
