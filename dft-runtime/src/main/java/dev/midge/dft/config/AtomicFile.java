package dev.midge.dft.config;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a power cut leaves the old one or the new, never half of one. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes text in UTF-8. */
    public static void write(Path file, String text) {
        Path fresh = file.resolveSibling("." + file.getFileName() + ".new");
        FileAccess.run("write", file, () -> {
            Files.writeString(fresh, text, CREATE, TRUNCATE_EXISTING, SYNC);
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
            // The new name lasts only once its folder has reached the disk.
            try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
                folder.force(true);
            }
        });
    }
}
