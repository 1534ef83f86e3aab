package dev.midge.workbench.cli;

import dev.midge.host.command.ControlSocket;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "order", description = "Give an order to the controller that runs on this board.")
final class OrderCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "ORDER",
            description =
                    "status, arm, disarm, stop or quit; on a mission also hold, resume, return or land. 'stop' holds until 'disarm'; 'quit' is refused while armed.")
    private Request request = Request.STATUS;

    @Override
    public Integer call() {
        List<Path> controllers = ControlSocket.running();
        if (controllers.isEmpty()) {
            Logger.warn("no controller is running");
            return request == Request.QUIT ? 0 : Main.FAILED;
        }
        if ((request == Request.ARM || request == Request.RESUME) && controllers.size() > 1) {
            Logger.warn(controllers.size()
                    + " controllers are running, and that order must be meant for one; end the others");
            return Main.FAILED;
        }
        List<Reply> replies = controllers.parallelStream()
                .map(socket -> ControlSocket.ask(socket, request))
                .toList();
        replies.forEach(reply -> reply.lines().forEach(Console.OUT::println));
        boolean done = replies.stream().allMatch(Reply::done);
        // The devices are free only once the controller has gone.
        for (int i = 0;
                done
                        && request == Request.QUIT
                        && i < 150
                        && !ControlSocket.running().isEmpty();
                i++) {
            LockSupport.parkNanos(100_000_000);
        }
        return done ? 0 : Main.FAILED;
    }
}
