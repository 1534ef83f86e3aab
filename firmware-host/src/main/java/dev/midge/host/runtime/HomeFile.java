package dev.midge.host.runtime;

import dev.midge.dft.config.AtomicFile;
import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.ConfigFile;
import dev.midge.dft.config.Param;
import dev.midge.dft.config.Schema;
import dev.midge.host.mission.Point;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.tinylog.Logger;

/** Keeps home across a restart in the field. The file exists from arming until the next order to disarm. */
final class HomeFile {
    /** In the working folder. */
    static final Path USUAL = Path.of("midge.home");

    /** After so long without a run it is another outing, and home is found anew. */
    private static final long OUTING_MILLIS = 15 * 60_000;

    private static final long TOUCH_EVERY_NANOS = 60_000_000_000L;
    private static final Param<List<Double>> HOME = Param.number(
                    "home", "-1e6", "1e6", "Degrees north and east, and metres above the sea.")
            .list(3, 3);
    private static final Schema SCHEMA = new Schema("home", "", HOME);

    private final File file;
    private final HomeKeeper keeper;

    private boolean written;
    private long disarmedAtTick = -1;
    private long touchedNanos;

    /** Hands the keeper what an earlier run has left. A file that makes no sense is reported, and keeps nobody on the ground. */
    HomeFile(Path path, HomeKeeper keeper) {
        this.keeper = keeper;
        file = path.toFile();
        if (file.exists() && System.currentTimeMillis() - file.lastModified() < OUTING_MILLIS) {
            try {
                List<Double> home =
                        SCHEMA.read(ConfigFile.load(path, List.of()), "").get(HOME);
                keeper.restore(new Point(home.get(0), home.get(1), home.get(2)));
            } catch (BadInputException e) {
                Logger.warn("{}; home is found anew", String.join("; ", e.problems()));
            }
        }
    }

    /** Off the loop's thread. It allocates only when the vehicle has been armed or disarmed. */
    synchronized void update(long nowNanos) {
        if (keeper.disarmedAtTick() != disarmedAtTick) {
            disarmedAtTick = keeper.disarmedAtTick();
            written = false;
            file.delete();
        }
        boolean underWay = keeper.underWay();
        if (underWay && !written) {
            Point home = keeper.home();
            if (keeper.restored()) {
                Logger.warn(
                        "home is still {}, {}, since the last run was not disarmed; 'midge order disarm' forgets it",
                        home.latitude(),
                        home.longitude());
            }
            try {
                AtomicFile.write(
                        file.toPath(),
                        "format: 1\nhome: " + List.of(home.latitude(), home.longitude(), home.altitude()) + "\n");
            } catch (BadInputException e) {
                Logger.warn("{}; home will not survive a restart", String.join("; ", e.problems()));
            }
        } else if (underWay && nowNanos - touchedNanos > TOUCH_EVERY_NANOS) {
            touchedNanos = nowNanos;
            file.setLastModified(System.currentTimeMillis());
        }
        written = underWay;
    }
}
