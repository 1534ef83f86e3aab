package dev.midge.host.log.format;

import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;

/** A new file, or a pipe or device, as a {@link Disk}. */
public final class FileDisk implements Disk {
    private final FileChannel channel;
    private final boolean regular;
    private final Optional<FileChannel> scratch;

    /** Creates the file. One that exists is refused, unless it is empty or not a regular file. */
    public FileDisk(Path file) throws IOException {
        boolean exists = Files.exists(file);
        regular = !exists || Files.isRegularFile(file);
        if (exists && regular && Files.size(file) > 0) {
            throw Place.of(file).problem("it exists, and a log is never overwritten; choose another name");
        }
        channel = FileChannel.open(
                file, StandardOpenOption.WRITE, exists ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
        scratch = regular ? scratchBeside(file.toAbsolutePath()) : Optional.empty();
    }

    private static Optional<FileChannel> scratchBeside(Path file) {
        Path folder = Objects.requireNonNull(file.getParent());
        try (FileChannel entries = FileChannel.open(folder)) {
            // Without this, a power cut can take the new file's name, and so all of it.
            entries.force(true);
            // On Linux the name goes at once, so a crash leaves nothing behind.
            return Optional.of(FileChannel.open(
                    Files.createTempFile(folder, ".midge", ".index"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException e) {
            return Optional.empty(); // The log is whole without an index.
        }
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void force() throws IOException {
        if (regular) {
            channel.force(false);
        }
    }

    @Override
    public void truncate(long size) throws IOException {
        if (regular) {
            channel.truncate(size).position(size);
        }
    }

    @Override
    public Optional<FileChannel> scratch() {
        return scratch;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (scratch.isPresent()) {
                scratch.get().close();
            }
        }
    }
}
