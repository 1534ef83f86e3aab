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
import dev.midge.host.sensor.Sticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the queue's commands on the loop's thread, so that none can race another. A tick takes them in order, up
 * to one that changes the mode or the task. Only a stop or a disarm goes ahead of its turn.
 */
final class CommandHandler {
    /** An autopilot is first sent zero velocity, and then asked to hold once a second. */
    static final long HALT_PATIENCE_NANOS = 2_500_000_000L;

    /** What a frozen process reads in this time after it thaws may have been sent long before. */
    private static final long THAWING_NANOS = 1_000_000_000;

    private final long stepNanos;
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
    private long thawedNanos = Long.MIN_VALUE / 2;

    CommandHandler(CommandQueue queue, Controller controller, OutputSink sink) {
        this.queue = queue;
        this.controller = controller;
        this.sink = sink;
        stepNanos = controller.vehicle().stepNanos();
        navigates = controller.navigator().isPresent();
    }

    /** Whether an order to quit has been accepted. */
    boolean quitting() {
        return quitting;
    }

    /** Before the step: turns commands into inputs. */
    void take(Inputs inputs) {
        queue.drainTo(waiting);
        thawedNanos = inputs.skippedSlots() * stepNanos >= THAWING_NANOS ? inputs.timeNanos() : thawedNanos;
        putHaltsFirst();
        given = null;
        arming = false;
        Order arm = Order.NONE;
        boolean more = true;
        boolean halting = false;
        for (int i = 0; more && i < Math.min(waiting.size(), CommandQueue.MOST_A_TICK); i++) {
            Command command = waiting.get(i);
            if (command.verdict() == CommandResult.WAITING && command.order().arms() && !halting) {
                more = !command.untried();
                command.decide(considerArming(command, inputs.timeNanos()));
                arming |= command.verdict() == CommandResult.WAITING;
                arm = command.verdict() == CommandResult.WAITING ? command.order() : arm;
            } else if (command.verdict() == CommandResult.WAITING && !command.untried()) {
                // A halt that waits to be confirmed. What comes after it waits too, unless that is another.
                halting = true;
            } else if (command.verdict() == CommandResult.WAITING
                    && (!halting || command.order().halts())) {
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
                            && (overtaken.order().arms()
                                    || overtaken.order() == Order.MANUAL
                                    || Action.orderedBy(overtaken.order()) != null)) {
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
        boolean old = command.source() != Command.Source.START && command.receivedNanos() < thawedNanos + THAWING_NANOS;
        if (quitting || command.withdrawn() || old) {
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
            // The other end of a limit is checked against this one, which changes only with the step.
            return !(fits && controller.brain().boundsAnother(command.parameter()));
        } else if (order == Order.QUIT) {
            quitting = !arming && !mode.moving();
            command.decide(quitting ? CommandResult.DONE : CommandResult.STILL_ARMED);
        } else if (order == Order.LOAD_MISSION) {
            inputs.startMission();
            command.decide(CommandResult.DONE);
        } else if (Action.orderedBy(order) != null && !(navigates && mode.moving())) {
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
            given.decide(resultOf(given.order()));
        }
        // A fault's stop leaves the safe pulses on, which hold servos in place. A person's stop ends them.
        energised = mode.moving()
                || arming
                || (energised && mode == Mode.STOPPED && !inputs.order().halts());
        sink.energise(energised);
        outputs.confirmedSafe(!mode.moving() && sink.atRest());
        outputs.answered().clear();
        for (int i = 0; i < Math.min(waiting.size(), CommandQueue.MOST_A_TICK); i++) {
            Command command = waiting.get(i);
            if (command.verdict() == CommandResult.WAITING
                    && command.order().arms()
                    && !command.untried()
                    && mode != Mode.DISARMED) {
                command.decide(mode.moving() ? CommandResult.DONE : CommandResult.STOPPED);
            }
            if (command.verdict() == CommandResult.WAITING
                    && command.order().halts()
                    && (command.equals(given) || !command.untried())) {
                boolean late = command.waitedNanos(inputs.timeNanos()) > HALT_PATIENCE_NANOS;
                command.decide(
                        outputs.confirmedSafe()
                                ? CommandResult.DONE
                                : late ? CommandResult.NOT_SAFE : CommandResult.WAITING);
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

    /** A halt is decided once the outputs are confirmed safe, or have failed to be. */
    private CommandResult resultOf(Order order) {
        boolean manual = controller.supervisor().manualChosen();
        if (order.halts()) {
            return CommandResult.WAITING;
        }
        if (order == Order.MANUAL) {
            return manual
                    ? CommandResult.DONE
                    : controller.pilot().at(Sticks.Position.AUTO) ? CommandResult.SWITCH_WINS : CommandResult.NO_STICKS;
        }
        return manual
                ? CommandResult.SWITCH_WINS
                : order == Order.AUTO || controller.task() == Action.orderedBy(order)
                        ? CommandResult.DONE
                        : CommandResult.OVERRULED;
    }
}
