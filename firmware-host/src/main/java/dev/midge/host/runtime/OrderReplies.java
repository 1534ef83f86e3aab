package dev.midge.host.runtime;

import dev.midge.dft.config.Param;
import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.command.Reply;
import dev.midge.host.command.Request;
import dev.midge.host.command.VehicleCommands;
import dev.midge.host.control.OutputSink;
import dev.midge.host.control.Status;
import dev.midge.host.safety.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Passes the requests of {@code midge order} to the command queue, and says in words what became of them. */
final class OrderReplies {
    private final CommandQueue queue;
    private final Status status;
    private final OutputSink sink;
    private final String stall;

    /** {@code lockstep} says that a simulator paces the loop. */
    OrderReplies(VehicleRuntime runtime, OutputSink sink, boolean lockstep) {
        this.sink = sink;
        queue = runtime.commands();
        status = runtime.status();
        stall = lockstep ? "the simulator is silent" : "the loop stands still";
    }

    /** From any thread. It returns once the loop has answered, or has stood still for a second. */
    Reply handle(Request request) {
        if (request == Request.STATUS) {
            return ticking() ? report(true, "") : stalled(false, "the controller ends if that lasts");
        }
        Order order = Order.valueOf(request.name());
        CommandResult outcome = new VehicleCommands(queue, Command.Source.ORDER).ask(order);
        if (outcome == CommandResult.WAITING) {
            return stalled(
                    order.halts(),
                    order.arms() ? "the order is withdrawn" : "the order holds from the next tick, if one comes");
        }
        return report(
                outcome == CommandResult.DONE,
                outcome == CommandResult.DONE && order == Order.QUIT ? "ending" : outcome.words());
    }

    /** The mode, and every fault in words. */
    Reply report(boolean done, String remark) {
        List<String> lines =
                new ArrayList<>(List.of(Param.word(status.mode()) + (remark.isEmpty() ? "" : ": " + remark)));
        if (status.moving() && status.task().navigated()) {
            lines.add("  told to " + Param.word(status.task()));
        }
        if (status.manualChosen() && status.mode() != Mode.MANUAL) {
            lines.add("  manual is chosen");
        }
        Stream.concat(status.explain().stream(), sink.troubles().stream()).forEach(line -> lines.add("  " + line));
        return new Reply(done, lines);
    }

    /** The last tick's mode says nothing of now: the watchdog has the outputs. */
    private Reply stalled(boolean done, String outlook) {
        List<String> lines = new ArrayList<>(List.of(
                "stalled: " + stall + ", and the outputs are " + (sink.atRest() ? "safe" : "NOT all safe"),
                "  " + outlook));
        sink.troubles().forEach(line -> lines.add("  " + line));
        return new Reply(done && sink.atRest(), lines);
    }

    /** False where a loop that had started stands still for a second. */
    private boolean ticking() {
        long before = status.ticks();
        for (int i = 0; i < 100 && status.ticks() < before + 2; i++) {
            LockSupport.parkNanos(10_000_000);
        }
        return before == 0 || status.ticks() >= before + 2;
    }
}
