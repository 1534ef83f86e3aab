package dev.midge.host.log.write;

import dev.midge.actuators.mavlink.codec.Link;
import dev.midge.dft.config.BadInputException;
import dev.midge.host.control.Controller;
import dev.midge.host.log.format.FileDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The logs of one flight, from opening them to telling the user how it went. */
public final class Recording implements AutoCloseable {
    private final Recorder recorder;
    private final LogFolder.Created log;
    private Optional<TlogWriter> tlog = Optional.empty();

    private Recording(LogFolder.Created log, Controller controller, String build, String world, List<Probe> extra) {
        this.log = log;
        this.recorder = new Recorder(controller, build, world, extra, log.disk());
    }

    /** Into a file that the user named. */
    public static Recording into(Path file, Controller controller, String build, String world, List<Probe> extra) {
        try {
            return new Recording(LogFolder.Created.at(file), controller, build, world, extra);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    /** Into the next numbered file. A card that cannot be written is reported, and keeps nobody on the ground. */
    public static @Nullable Recording numbered(Controller controller, String build, String world) {
        LogFolder folder = new LogSettings(controller.vehicle()).folder();
        try {
            return new Recording(folder.next(), controller, build, world, List.of());
        } catch (IOException e) {
            Logger.warn(folder.folder() + ": cannot make a log there, so running without one: "
                    + BadInputException.reason(e));
            return null;
        }
    }

    /** What records the ticks. */
    public Recorder recorder() {
        return recorder;
    }

    /** The time of day, for a telemetry log. */
    public static long wallMicros() {
        return System.currentTimeMillis() * 1000;
    }

    /** Also records a link, in a telemetry log beside this one. */
    public void tap(Link link, LongSupplier micros, boolean patient) {
        if (!Files.isRegularFile(log.file())) {
            return;
        }
        try {
            tlog = Optional.of(new TlogWriter(log.limit().apply(new FileDisk(log.tlog())), micros, patient));
            link.tap(tlog.get());
        } catch (IOException e) {
            Logger.warn(log.tlog() + ": cannot write it, so going on without: " + BadInputException.reason(e));
        }
    }

    @Override
    public void close() {
        recorder.close();
        tlog.ifPresent(TlogWriter::close);
        if (recorder.troubled()) {
            Logger.warn("the log {} is incomplete: {}", log.file(), recorder.trouble());
        } else {
            Logger.info("log written to {}", log.file());
        }
        tlog.filter(writer -> writer.lostFrames() > 0)
                .ifPresent(writer -> Logger.warn(log.tlog() + " lacks " + writer.lostFrames() + " frames"));
    }
}
