package dev.midge.actuators.mavlink.codec;

import dev.midge.actuators.mavlink.transport.Connection;
import dev.midge.actuators.mavlink.transport.Url;
import dev.midge.actuators.mavlink.transport.Wire;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** How to open a link. {@code optOut} is what the user must write to listen to other computers without signing. */
public record Endpoint(Url url, boolean listening, Optional<Path> keyFile, boolean allowUnsigned, String optOut) {
    /** Refuses to take commands from the whole network, unless they are signed or that is asked for. */
    public Link open(boolean version1, UnaryOperator<Wire> wrap) {
        if (listening && url.exposed() && keyFile.isEmpty() && !allowUnsigned) {
            String danger = url + " is open to other computers, so anyone there could send commands";
            throw url.place().problem(danger + "; give a signing key, or " + optOut);
        }
        Optional<Signing> signing = keyFile.map(Signing::read);
        return new Link(wrap.apply(new Connection(url, listening)), signing, version1);
    }
}
