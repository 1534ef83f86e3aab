package dev.midge.host.command;

import dev.midge.dft.config.BadInputException;
import dev.midge.dft.config.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where running controllers keep their sockets and their guards' plans. */
public final class RunFolder {
    /** The folder of the packaged service. */
    private static final Path SERVICE = Path.of("/run/midge");

    private static final String VARIABLE = "MIDGE_RUN_DIR";

    private RunFolder() {}

    /** This user's folder, made if need be. One that somebody else has put in its place is refused. */
    public static Path own() throws IOException {
        Path folder = usual();
        Files.createDirectories(
                folder,
                java.nio.file.attribute.PosixFilePermissions.asFileAttribute(
                        java.nio.file.attribute.PosixFilePermissions.fromString("rwx------")));
        if (!Files.getOwner(folder, java.nio.file.LinkOption.NOFOLLOW_LINKS)
                .equals(Files.getOwner(Path.of("/proc/self")))) {
            throw new IOException(folder + " belongs to another user");
        }
        return folder;
    }

    /** The sockets of this user's controllers and of the service. Some may be left from ones that were killed. */
    static List<Path> sockets() {
        return files(".socket");
    }

    /** Their guards' plans, each named after its controller's process. */
    public static List<Path> plans() {
        return files(".plan");
    }

    private static List<Path> files(String ending) {
        List<Path> found = new ArrayList<>();
        for (Path folder : System.getenv(VARIABLE) == null ? List.of(usual(), SERVICE) : List.of(usual())) {
            try (Stream<Path> listing = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
                listing.filter(path -> path.toString().endsWith(ending))
                        .sorted()
                        .forEach(found::add);
            } catch (IOException e) {
                throw Place.of(folder)
                        .problem("cannot see whether a controller runs there: " + BadInputException.reason(e)
                                + "; join the group midge");
            }
        }
        return found;
    }

    private static Path usual() {
        return Path.of(System.getenv().getOrDefault(VARIABLE, "/tmp/midge-" + System.getProperty("user.name")));
    }
}
