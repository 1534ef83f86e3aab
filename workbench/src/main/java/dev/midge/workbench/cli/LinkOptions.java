package dev.midge.workbench.cli;

import dev.midge.actuators.mavlink.codec.Endpoint;
import dev.midge.actuators.mavlink.transport.Url;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that secure a HIL link. */
final class LinkOptions {
    @Option(
            names = "--signing-key",
            paramLabel = "FILE",
            description = "Sign the HIL link with the key in this file, and accept nothing unsigned.")
    private @Nullable Path keyFile;

    @Option(names = "--allow-unsigned", description = "Listen beyond loopback with no signing key.")
    private boolean allowUnsigned;

    Endpoint endpoint(Url url, boolean listening) {
        return new Endpoint(url, listening, Optional.ofNullable(keyFile), allowUnsigned, "pass --allow-unsigned");
    }
}
