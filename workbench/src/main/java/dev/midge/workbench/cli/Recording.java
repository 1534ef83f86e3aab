package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.mcap.Disk;
import dev.midge.host.mcap.FileDisk;
import dev.midge.host.record.LogFolder;
import dev.midge.host.record.LogSettings;
import dev.midge.host.record.Probe;
import dev.midge.host.record.Recorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The log of one flight, from opening it to telling the user how it went. */
final class Recording implements AutoCloseable {
    private final Path file;
    final Recorder recorder;

    private Recording(Path file, Disk disk, Controller controller, String world, List<Probe> extra) {
        this.file = file;
        this.recorder = new Recorder(controller, Build.VERSION, world, extra, disk);
    }

    /** Into a file that the user named. */
    static Recording into(Path file, Controller controller, String world, List<Probe> extra) {
        try {
            return new Recording(file, new FileDisk(file), controller, world, extra);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    /** Into the next numbered file. A card that cannot be written is reported, and keeps nobody on the ground. */
    static @Nullable Recording numbered(Controller controller, String world) {
        LogFolder folder = new LogSettings(controller.vehicle()).folder();
        try {
            LogFolder.Created created = folder.next();
            return new Recording(created.file(), created.disk(), controller, world, List.of());
        } catch (IOException e) {
            Console.note(folder.folder() + ": cannot make a log there, so running without one: "
                    + BadInputException.reason(e));
            return null;
        }
    }

    @Override
    public void close() {
        recorder.close();
        Console.note(
                recorder.troubled()
                        ? "the log " + file + " is incomplete: " + recorder.trouble()
                        : "log written to " + file);
    }
}
