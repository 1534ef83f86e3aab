package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a result from being written over the file that it comes from. */
final class Overwriting {
    private Overwriting() {}

    static void refuse(Path output, Path input) {
        try {
            if (Files.exists(output) && Files.isSameFile(output, input)) {
                throw Place.of(output).problem("that is the file being read; choose another name");
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", input, e);
        }
    }
}
