package dev.midge.host.command;

import dev.midge.dft.signal.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * One thread's end of the command queue. It uses answered commands again, so that a steady stream allocates nothing; a
 * command that it returns is therefore valid until the next is sent.
 */
public final class VehicleCommands {
    /** How long a person's order to arm waits for the pre-arm checks, once the ESCs are ready. */
    private static final long PATIENCE_NANOS = 700_000_000;

    private final CommandQueue queue;
    private final Command.Source source;
    private final List<Command> pool = new ArrayList<>();

    /** For one source. */
    public VehicleCommands(CommandQueue queue, Command.Source source) {
        this.queue = queue;
        this.source = source;
        pool.add(new Command(source));
    }

    /** Sends an order, and waits for what becomes of it; see {@link CommandQueue#await}. */
    public CommandResult ask(Order order) {
        return queue.await(send(order));
    }

    /** Sends an order. */
    public Command send(Order order) {
        return submit(order, 0, 0, PATIENCE_NANOS);
    }

    /** Sends an order to arm, which waits so long for the pre-arm checks. */
    public Command arm(long patienceNanos) {
        return submit(Order.ARM, 0, 0, patienceNanos);
    }

    /** Sends a new value for the parameter at an index of the brain's. */
    public Command tune(int parameter, float value) {
        return submit(Order.TUNE, parameter, value, 0);
    }

    private Command submit(Order order, int parameter, float value, long patienceNanos) {
        int free = 0;
        while (free < pool.size() && pool.get(free).answer == CommandResult.WAITING) {
            free++;
        }
        if (free == pool.size()) {
            pool.add(new Command(source));
        }
        Command command = pool.get(free);
        command.order = order;
        command.parameter = parameter;
        command.value = value;
        command.patienceNanos = patienceNanos;
        command.readyNanos = Signal.NEVER;
        queue.submit(command);
        return command;
    }
}
