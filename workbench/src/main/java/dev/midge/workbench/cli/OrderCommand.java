package dev.midge.workbench.cli;

import dev.midge.host.command.ControlSocket;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import dev.midge.host.command.RunFolder;
import dev.midge.host.runtime.OutsideGuard;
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
                    "status, arm, disarm, stop, quit, manual or auto; on a mission also hold, resume, return or land. 'stop' holds until 'disarm'; 'quit' is refused while armed.")
    private Request request = Request.STATUS;

    @Override
    public Integer call() {
        List<Path> controllers = ControlSocket.running();
        boolean halts = request == Request.STOP || request == Request.DISARM;
        List<Path> left = RunFolder.plans().stream()
                .filter(plan -> controllers.stream().noneMatch(socket -> isPlanOf(socket, plan)))
                .toList();
        boolean leftSafe = !halts || carryOut(left, true);
        if (controllers.isEmpty()) {
            Logger.warn(
                    "no controller is running"
                            + (left.isEmpty() || halts
                                    ? ""
                                    : ", but one was killed with its guard, so motors may be turning; give 'midge order stop'"));
            return request == Request.QUIT || (halts && leftSafe && !left.isEmpty()) ? 0 : Main.FAILED;
        }
        if (List.of(Request.ARM, Request.RESUME, Request.MANUAL, Request.AUTO).contains(request)
                && controllers.size() > 1) {
            Logger.warn(controllers.size()
                    + " controllers are running, and that order must be meant for one; end the others");
            return Main.FAILED;
        }
        List<Reply> replies = controllers.parallelStream()
                .map(socket -> ControlSocket.ask(socket, request))
                .toList();
        replies.forEach(reply -> reply.lines().forEach(Console.OUT::println));
        boolean done = leftSafe && replies.stream().allMatch(Reply::done);
        for (int i = 0; halts && i < replies.size(); i++) {
            Path socket = controllers.get(i);
            if (!replies.get(i).done()) {
                carryOut(
                        RunFolder.plans().stream()
                                .filter(plan -> isPlanOf(socket, plan))
                                .toList(),
                        false);
            }
        }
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

    private static boolean isPlanOf(Path socket, Path plan) {
        return plan.toString().startsWith(socket.toString().replaceFirst("\\.socket$", "-"));
    }

    /** Does a guard's work where that may be dead or frozen too. Only the plan of a controller that has {@code gone} is then removed. */
    private static boolean carryOut(List<Path> plans, boolean gone) {
        boolean all = true;
        for (Path plan : plans) {
            if (OutsideGuard.carryOut(Build.guardScript(), plan)) {
                Console.print(
                        plan.toFile().length() == 0
                                ? "the plan %s has no motors; an autopilot cannot be stopped from outside, so look at it"
                                : "outputs made safe from outside, by the plan %s",
                        plan);
                if (gone) {
                    plan.toFile().delete();
                }
            } else {
                all = false;
                Logger.error(
                        "NOT safe: 'midge-guard --now {}' failed, and a motor may still turn; cut its power", plan);
            }
        }
        return all;
    }
}
