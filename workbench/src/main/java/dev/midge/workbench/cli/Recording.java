package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.log.format.FileDisk;
import dev.midge.host.log.write.LogFolder;
import dev.midge.host.log.write.LogSettings;
import dev.midge.host.log.write.Probe;
import dev.midge.host.log.write.Recorder;
import dev.midge.host.log.write.TlogWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The logs of one flight, from opening them to telling the user how it went. */
final class Recording implements AutoCloseable {
    final Recorder recorder;
    private final LogFolder.Created log;
    private Optional<TlogWriter> tlog = Optional.empty();

    private Recording(LogFolder.Created log, Controller controller, String world, List<Probe> extra) {
        this.log = log;
        this.recorder = new Recorder(controller, Build.VERSION, world, extra, log.disk());
    }

    /** Into a file that the user named. */
    static Recording into(Path file, Controller controller, String world, List<Probe> extra) {
        try {
            return new Recording(LogFolder.Created.at(file), controller, world, extra);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    /** Into the next numbered file. A card that cannot be written is reported, and keeps nobody on the ground. */
    static @Nullable Recording numbered(Controller controller, String world) {
        LogFolder folder = new LogSettings(controller.vehicle()).folder();
        try {
            return new Recording(folder.next(), controller, world, List.of());
        } catch (IOException e) {
            Console.note(folder.folder() + ": cannot make a log there, so running without one: "
                    + BadInputException.reason(e));
            return null;
        }
    }

    /** The time of day, for a telemetry log. */
    static long wallMicros() {
        return System.currentTimeMillis() * 1000;
    }

    /** Also records a link, in a telemetry log beside this one. */
    void tap(Link link, LongSupplier micros, boolean patient) {
        if (!Files.isRegularFile(log.file())) {
            return;
        }
        try {
            tlog = Optional.of(new TlogWriter(log.limit().apply(new FileDisk(log.tlog())), micros, patient));
            link.tap(tlog.get());
        } catch (IOException e) {
            Console.note(log.tlog() + ": cannot write it, so going on without: " + BadInputException.reason(e));
        }
    }

    @Override
    public void close() {
        recorder.close();
        tlog.ifPresent(TlogWriter::close);
        Console.note(
                recorder.troubled()
                        ? "the log " + log.file() + " is incomplete: " + recorder.trouble()
                        : "log written to " + log.file());
        tlog.filter(writer -> writer.lostFrames() > 0)
                .ifPresent(writer -> Console.note(log.tlog() + " lacks " + writer.lostFrames() + " frames"));
    }
}
