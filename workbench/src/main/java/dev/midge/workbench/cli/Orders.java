package dev.midge.workbench.cli;

import dev.midge.dft.config.BadInputException;
import dev.midge.host.command.ControlSocket;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Lets {@code midge order} reach a command that drives motors. */
final class Orders {
    private Orders() {}

    /** A socket that cannot be made is reported, and keeps nobody from working. */
    static @Nullable ControlSocket listen() {
        try {
            return new ControlSocket();
        } catch (IOException e) {
            Logger.warn("'midge order' will not reach this controller: " + BadInputException.reason(e));
            return null;
        }
    }
}
