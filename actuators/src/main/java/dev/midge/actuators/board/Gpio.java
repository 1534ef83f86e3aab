package dev.midge.actuators.board;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The header's pins, by their BCM numbers, through sysfs. A line of the newer character device belongs to one process,
 * so the outside guard could not take it from a frozen controller. Pi4J's digital pins will not do either: they
 * start low, which would enable a PCA9685, and do not wait for udev after an export.
 */
public final class Gpio {
    /** The labels of the chips behind the header on a Pi 5, a Pi 4 and earlier boards. */
    private static final List<String> HEADER_CHIPS = List.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

    private final Path root;
    private final int base;

    /** Finds where the kernel's numbers for the header begin: 0 on old kernels, and 512 or more on new ones. */
    public Gpio(Path root) {
        this.root = root;
        if (!Files.isDirectory(root)) {
            throw Place.of(root)
                    .problem(
                            standIn()
                                    ? "no such folder; beside the one of --sysfs it stands in for the pins, so make a folder in it for each, as in: mkdir -p "
                                            + root + "/gpio23"
                                    : "no such folder; the kernel needs CONFIG_GPIO_SYSFS, or pass --sysfs DIR to use stand-ins");
        }
        try (Stream<Path> listing = Files.list(root)) {
            List<Path> chips = listing.filter(
                            path -> path.getFileName().toString().matches("gpiochip\\d{1,6}"))
                    .toList();
            int found = chips.isEmpty() ? 0 : -1;
            for (Path chip : chips) {
                if (HEADER_CHIPS.contains(SysfsFile.firstLine(chip.resolve("label")))) {
                    found = Integer.parseInt(chip.getFileName().toString().substring("gpiochip".length()));
                }
            }
            base = found;
        } catch (IOException e) {
            throw BadInputException.cannot("list", root, e);
        }
        if (base < 0) {
            throw Place.of(root)
                    .problem("none of its chips is a Raspberry Pi's header (" + String.join(", ", HEADER_CHIPS) + ")");
        }
    }

    /** The key for a pin. */
    public static Param<Integer> param(String key, String help) {
        return Param.integer(key, 0, 27, help);
    }

    /** The file that holds a pin's level. */
    public Path valueFile(int pin) {
        return root.resolve("gpio" + (base + pin) + "/value");
    }

    /** Opens a pin as an output that has the given level from its first moment. */
    public SysfsFile output(int pin, boolean high) {
        try {
            export(pin);
            if (standIn() && !Files.exists(valueFile(pin))) {
                Files.createFile(valueFile(pin));
            }
            SysfsFile value = SysfsFile.claimed(valueFile(pin));
            // "out" would pull the pin low before it can be raised.
            Files.writeString(valueFile(pin).resolveSibling("direction"), high ? "high" : "low");
            value.write(high ? 1 : 0);
            return value;
        } catch (IOException e) {
            throw BadInputException.cannot("set up", valueFile(pin), e);
        }
    }

    /** Opens a pin as an input. */
    public SysfsFile input(int pin) {
        try {
            export(pin);
            Files.writeString(valueFile(pin).resolveSibling("direction"), "in");
            return new SysfsFile(valueFile(pin));
        } catch (IOException e) {
            throw BadInputException.cannot("set up", valueFile(pin), e);
        }
    }

    private boolean standIn() {
        return !root.startsWith("/sys");
    }

    private void export(int pin) throws IOException {
        Path folder = root.resolve("gpio" + (base + pin));
        if (!Files.exists(folder)) {
            if (standIn() && !Files.exists(root.resolve("export"))) {
                throw Place.of(folder).problem("no such folder; make it, to stand in for pin " + pin);
            }
            Files.writeString(root.resolve("export"), Integer.toString(base + pin));
            SysfsFile.awaitWritable(folder, "direction", "value");
        }
    }
}
