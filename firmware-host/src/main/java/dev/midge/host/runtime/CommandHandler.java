package dev.midge.host.runtime;

import dev.midge.host.command.Command;
import dev.midge.host.command.CommandQueue;
import dev.midge.host.command.CommandResult;
import dev.midge.host.command.Order;
import dev.midge.host.control.Controller;
import dev.midge.host.control.Inputs;
import dev.midge.host.control.OutputSink;
import dev.midge.host.control.Outputs;
import dev.midge.host.safety.Action;
import dev.midge.host.safety.Mode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the queue's commands on the loop's thread, so that none can race another. A tick takes them in order, up
 * to one that changes the mode or the task. Only a stop or a disarm goes ahead of its turn.
 */
final class CommandHandler {
    private final CommandQueue queue;
    private final Controller controller;
    private final OutputSink sink;
    private final boolean navigates;
    private final List<Command> waiting = new ArrayList<>(2 * CommandQueue.MOST_WAITING);
    private @Nullable Command given;
    private Mode mode = Mode.DISARMED;
    private boolean arming;
    private boolean energised;
    private boolean quitting;

    CommandHandler(CommandQueue queue, Controller controller, OutputSink sink) {
        this.queue = queue;
        this.controller = controller;
        this.sink = sink;
        navigates = controller.navigator().isPresent();
    }

    /** Whether an order to quit has been accepted. */
    boolean quitting() {
        return quitting;
    }

    /** Before the step: turns commands into inputs. */
    void take(Inputs inputs) {
        queue.drainTo(waiting);
        putHaltsFirst();
        given = null;
        arming = false;
        Order arm = Order.NONE;
        boolean more = true;
        for (int i = 0; more && i < Math.min(waiting.size(), CommandQueue.MOST_A_TICK); i++) {
            Command command = waiting.get(i);
            if (command.verdict() == CommandResult.WAITING && command.order().arms()) {
                more = !command.untried();
                command.decide(considerArming(command, inputs.timeNanos()));
                arming |= command.verdict() == CommandResult.WAITING;
                arm = command.verdict() == CommandResult.WAITING ? command.order() : arm;
            } else if (command.verdict() == CommandResult.WAITING) {
                more = give(command, inputs);
            }
        }
        if (arming && inputs.order() == Order.NONE && sink.armingLeftNanos() == 0) {
            inputs.order(arm);
        }
    }

    /** What came before a halt, and would move the vehicle, is called off. */
    private void putHaltsFirst() {
        int halts = 0;
        for (int i = 0; i < waiting.size(); i++) {
            if (waiting.get(i).order().halts()) {
                for (int before = halts; before < i; before++) {
                    Command overtaken = waiting.get(before);
                    if (overtaken.verdict() == CommandResult.WAITING
                            && (overtaken.order().arms() || taskOf(overtaken.order()) != null)) {
                        overtaken.decide(CommandResult.CANCELLED);
                    }
                }
                waiting.add(halts++, waiting.remove(i));
            }
        }
    }

    private CommandResult considerArming(Command command, long nowNanos) {
        if (mode != Mode.DISARMED) {
            return mode == Mode.STOPPED ? CommandResult.STOPPED : CommandResult.ALREADY_ARMED;
        }
        if (quitting || command.withdrawn()) {
            return quitting ? CommandResult.ENDING : CommandResult.EXPIRED;
        }
        // Only a person's own order, and never --arm at a start, takes an autopilot that someone else has.
        if (command.untried() && command.source() == Command.Source.ORDER) {
            sink.permit();
        }
        sink.energise(true);
        return command.outOfPatience(sink.armingLeftNanos() == 0, nowNanos)
                ? CommandResult.CHECKS_FAILED
                : CommandResult.WAITING;
    }

    /** Returns whether this tick can take another command. */
    private boolean give(Command command, Inputs inputs) {
        Order order = command.order();
        if (order == Order.TUNE) {
            boolean fits = controller.brain().accepts(command.parameter(), command.value());
            if (fits && !inputs.change(command.parameter(), command.value())) {
                return false;
            }
            command.decide(fits ? CommandResult.DONE : CommandResult.OUT_OF_RANGE);
        } else if (order == Order.QUIT) {
            quitting = !arming && !mode.moving();
            command.decide(quitting ? CommandResult.DONE : CommandResult.STILL_ARMED);
        } else if (order == Order.LOAD_MISSION) {
            inputs.startMission();
            command.decide(CommandResult.DONE);
        } else if (taskOf(order) != null && !(navigates && mode.moving())) {
            command.decide(navigates ? CommandResult.NOT_ARMED : CommandResult.NO_MISSION_SENSOR);
        } else {
            given = command;
            inputs.order(order);
        }
        return given == null;
    }

    /** After the step: decides the commands by what it did, and lists them in the outputs. */
    void decide(Inputs inputs, Outputs outputs) {
        mode = outputs.mode();
        if (given != null) {
            given.decide(
                    given.order().halts() || controller.task() == taskOf(given.order())
                            ? CommandResult.DONE
                            : CommandResult.OVERRULED);
        }
        // A fault's stop leaves the safe pulses on, which hold servos in place. A person's stop ends them.
        energised = mode.moving()
                || arming
                || (energised && mode == Mode.STOPPED && !inputs.order().halts());
        sink.energise(energised);
        outputs.answered().clear();
        for (int i = 0; i < Math.min(waiting.size(), CommandQueue.MOST_A_TICK); i++) {
            Command command = waiting.get(i);
            if (command.verdict() == CommandResult.WAITING
                    && command.order().arms()
                    && !command.untried()
                    && mode != Mode.DISARMED) {
                command.decide(mode.moving() ? CommandResult.DONE : CommandResult.STOPPED);
            }
            if (command.verdict() != CommandResult.WAITING) {
                outputs.answered().add(command);
            }
        }
    }

    /** After the listeners, so that a sender finds the status and the log up to date. */
    void answer(Outputs outputs) {
        for (int i = 0; i < outputs.answered().size(); i++) {
            waiting.remove(outputs.answered().get(i));
            queue.answer(outputs.answered().get(i));
        }
    }

    private static @Nullable Action taskOf(Order order) {
        return switch (order) {
            case HOLD -> Action.HOLD;
            case RESUME -> Action.WARN;
            case RETURN -> Action.RETURN;
            case LAND -> Action.LAND;
            default -> null;
        };
    }
}
