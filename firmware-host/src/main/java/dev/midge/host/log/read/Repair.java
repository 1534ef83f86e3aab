package dev.midge.host.log.read;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.log.format.Disk;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.format.Mcap;
import dev.midge.host.log.format.McapReader;
import dev.midge.host.log.format.McapWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/** Copies every whole chunk of a log into a new, closed and indexed one. */
public final class Repair {
    private Repair() {}

    /** Leaves {@code from} as it is, and refuses to overwrite {@code to}. */
    public static void copy(Path from, Path to) {
        try (LogReader log = new LogReader(from);
                McapReader chunks = new McapReader(from);
                Disk disk = new FileDisk(to)) {
            McapWriter writer = new McapWriter(disk, "midge " + log.manifest().build(), 0);
            ByteBuffer preamble = chunks.next().orElseThrow();
            for (int copy = 0; copy < LogReader.MANIFEST_COPIES; copy++) {
                writer.write(preamble);
            }
            for (Optional<ByteBuffer> chunk = chunks.next(); chunk.isPresent(); chunk = chunks.next()) {
                if (Mcap.channel(chunk.get(), 0) >= 0) {
                    writer.write(chunk.get());
                }
            }
            writer.finish();
        } catch (IOException e) {
            throw BadInputException.cannot("write", to, e);
        }
    }
}
