package dev.midge.actuators.bus;

import dev.midge.actuators.board.BoardSettings;
import dev.midge.actuators.board.Gpio;
import dev.midge.actuators.board.Roots;
import dev.midge.actuators.board.SysfsFile;
import dev.midge.dft.config.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Hands out a board's pins, and the chips on its I2C bus. It holds nothing open itself. */
public record Buses(Settings board, Roots roots) {
    /** The header's pins. */
    public Gpio gpio() {
        return new Gpio(roots.gpio());
    }

    /** Opens a chip on the I2C bus. */
    public I2cDevice i2c(int address) throws IOException {
        return I2c.open(roots.dev().resolve("i2c-" + board.get(BoardSettings.I2C_BUS)), address);
    }

    /** Claims a chip until the returned file is closed, or this process ends. The lock is a file of its own, since the bus is shared. */
    public SysfsFile claim(int address) throws IOException {
        Path bus = roots.dev().resolve("i2c-" + board.get(BoardSettings.I2C_BUS));
        String name = "midge-" + bus.getFileName() + "-" + BoardSettings.hex(address) + ".lock";
        Path lock = (Files.isDirectory(bus) ? bus : Path.of("/run/lock")).resolve(name);
        if (!Files.exists(lock) && lock.toFile().createNewFile()) {
            lock.toFile().setWritable(true, false);
        }
        return SysfsFile.claimed(lock);
    }

    /** Opens the heartbeat pin, if there is one. */
    public Optional<SysfsFile> heartbeatPin() {
        return board.find(BoardSettings.HEARTBEAT_PIN).map(pin -> gpio().output(pin, false));
    }
}
