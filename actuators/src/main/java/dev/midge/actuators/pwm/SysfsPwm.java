package dev.midge.actuators.pwm;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A PWM chip of the Linux kernel. */
public final class SysfsPwm {
    /** Where the kernel lists its chips. */
    public static final Path ROOT = Path.of("/sys/class/pwm");

    /** The chips behind the header pins of a Pi 5, a Pi 4 and a Zero 2 W. Their numbers change with the kernel. */
    private static final List<String> HEADER_DEVICES = List.of("1f00098000.pwm", "fe20c000.pwm", "3f20c000.pwm");

    /** After an export, udev needs a moment to let ordinary users write. */
    private static final Duration EXPORT_PATIENCE = Duration.ofSeconds(2);

    private final Path chip;

    private SysfsPwm(Path chip) {
        this.chip = chip;
    }

    /** The only chip under {@code root}, or else the one behind a Raspberry Pi's header pins. */
    public static SysfsPwm find(Path root) {
        try (Stream<Path> listing = Files.list(root)) {
            List<Path> chips = listing.filter(
                            path -> path.getFileName().toString().matches("pwmchip\\d+"))
                    .sorted()
                    .toList();
            if (chips.isEmpty()) {
                throw Place.of(root)
                        .problem(
                                "there is no pwmchip here; on a Raspberry Pi, add dtoverlay=pwm-2chan to config.txt and reboot");
            }
            for (Path chip : chips) {
                if (chips.size() == 1 || HEADER_DEVICES.contains(device(chip))) {
                    return new SysfsPwm(chip);
                }
            }
            throw Place.of(root)
                    .problem("none of its " + chips.size() + " chips is one of " + String.join(", ", HEADER_DEVICES));
        } catch (IOException e) {
            throw BadInputException.cannot("list", root, e);
        }
    }

    private static String device(Path chip) throws IOException {
        Path link = chip.resolve("device");
        return Files.exists(link) ? link.toRealPath().getFileName().toString() : "";
    }

    /** Starts a channel. Its first pulse already has the given width. */
    public PwmChannel open(int channel, long periodNanos, float firstPulseMicros) {
        Path folder = chip.resolve("pwm" + channel);
        try {
            export(channel, folder);
            // The kernel refuses a period shorter than the pulse, and any change while the period is 0.
            if (read(folder.resolve("duty_cycle")) > periodNanos) {
                Files.writeString(folder.resolve("duty_cycle"), "0\n");
            }
            Files.writeString(folder.resolve("period"), periodNanos + "\n");
            Path polarity = folder.resolve("polarity");
            if (Files.exists(polarity) && Files.readString(polarity).startsWith("inversed")) {
                Files.writeString(folder.resolve("enable"), "0\n");
                Files.writeString(polarity, "normal\n");
            }
            Files.writeString(folder.resolve("duty_cycle"), nanos(firstPulseMicros) + "\n");
            Files.writeString(folder.resolve("enable"), "1\n");
            return new Channel(new SysfsFile(folder.resolve("duty_cycle")));
        } catch (IOException e) {
            throw BadInputException.cannot("set up", folder, e);
        }
    }

    private void export(int channel, Path folder) throws IOException {
        long channels = Files.exists(chip.resolve("npwm")) ? read(chip.resolve("npwm")) : Long.MAX_VALUE;
        if (channel >= channels) {
            throw Place.of(chip).problem("it has " + channels + " channels, counted from 0, so no channel " + channel);
        }
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.writeString(chip.resolve("export"), channel + "\n", StandardOpenOption.WRITE);
        long deadline = System.nanoTime() + EXPORT_PATIENCE.toNanos();
        while (!Stream.of("period", "duty_cycle", "enable").map(folder::resolve).allMatch(Files::isWritable)) {
            if (System.nanoTime() - deadline > 0) {
                throw Place.of(folder)
                        .problem("it did not become writable after its export; on a Raspberry Pi, join the group gpio");
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static long read(Path file) throws IOException {
        String line = Files.exists(file)
                ? Files.readString(file).lines().findFirst().orElse("").strip()
                : "";
        return line.matches("\\d{1,18}") ? Long.parseLong(line) : 0;
    }

    private static long nanos(float micros) {
        return Math.round(micros * 1000.0);
    }

    private record Channel(SysfsFile duty) implements PwmChannel {
        @Override
        public void setPulse(float micros) throws IOException {
            duty.write(nanos(micros));
        }

        @Override
        public void close() throws IOException {
            duty.close();
        }
    }
}
