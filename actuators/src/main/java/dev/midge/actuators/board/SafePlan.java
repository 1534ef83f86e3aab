package dev.midge.actuators.board;

import dev.midge.dft.config.Place;
import dev.midge.dft.config.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What another process must do to make the outputs safe: lines of tab-separated words, as midge-guard reads them. */
public final class SafePlan {
    private final List<String> first = new ArrayList<>();
    private final List<String> last = new ArrayList<>();

    /** An empty plan. */
    public SafePlan() {}

    /** Writes a number to a file. */
    public void write(Path file, long value) {
        first.add(line(file, value));
    }

    /** Sends bytes to an I2C chip. */
    public void transfer(int bus, int address, int... bytes) {
        first.add("i2c\t" + bus + "\tw" + bytes.length + "@" + BoardSettings.hex(address) + " "
                + IntStream.of(bytes).mapToObj(BoardSettings::hex).collect(Collectors.joining(" ")));
    }

    /** Writes a number to a file after all else, once any pulse that was under way has ended. */
    public void writeAfterPulses(Path file, long value) {
        last.add("pause");
        last.add(line(file, value));
    }

    /** The plan's lines. */
    public List<String> lines() {
        return Stream.concat(first.stream(), last.stream()).toList();
    }

    private static String line(Path file, long value) {
        if (file.toAbsolutePath().toString().contains("\n")) {
            throw Place.of(Spelling.quote(file.toString())).problem("a device's path cannot have a line break in it");
        }
        return "write\t" + value + "\t" + file.toAbsolutePath();
    }
}
