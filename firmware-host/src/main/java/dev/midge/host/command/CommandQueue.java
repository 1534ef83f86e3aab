package dev.midge.host.command;

import dev.midge.host.sensor.Clock;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The one way from any thread to the loop. It keeps the order in which commands came, and takes no lock. */
public final class CommandQueue {
    /** The most commands that a tick looks at. */
    public static final int MOST_A_TICK = 32;

    /** More than these are refused, unless they make the outputs safe. */
    public static final int MOST_WAITING = 1024;

    private static final long STALL_NANOS = 1_000_000_000;

    private final Clock clock;
    private final AtomicReference<@Nullable Command> newest = new AtomicReference<>();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final AtomicLong signsOfLife = new AtomicLong();

    /** For a loop on this clock. */
    public CommandQueue(Clock clock) {
        this.clock = clock;
    }

    void submit(Command command) {
        command.receivedNanos = clock.nanos();
        command.withdrawn = false;
        command.verdict = CommandResult.WAITING;
        command.answer = CommandResult.WAITING;
        if (unanswered.incrementAndGet() > MOST_WAITING && !command.order.halts()) {
            command.verdict = CommandResult.BUSY;
            answer(command);
            return;
        }
        do {
            command.earlier = newest.get();
        } while (!newest.compareAndSet(command.earlier, command));
    }

    /** Moves the new commands to the end of the loop's own list, oldest first. */
    public void drainTo(List<Command> waiting) {
        signsOfLife.incrementAndGet();
        int end = waiting.size();
        for (Command command = newest.getAndSet(null); command != null; command = command.earlier) {
            waiting.add(end, command);
        }
    }

    /** Tells the sender the verdict. */
    public void answer(Command command) {
        unanswered.decrementAndGet();
        command.answer = command.verdict;
    }

    /** How many commands have no answer yet. */
    public int unanswered() {
        return unanswered.get();
    }

    /** Waits for an answer. If the loop stands still for a second it gives up, and an order to arm is then withdrawn. */
    public CommandResult await(Command command) {
        long seen = -1;
        long seenNanos = 0;
        while (command.answer == CommandResult.WAITING) {
            if (signsOfLife.get() != seen) {
                seen = signsOfLife.get();
                seenNanos = System.nanoTime();
            } else if (System.nanoTime() - seenNanos > STALL_NANOS) {
                command.withdrawn = true;
                break;
            }
            LockSupport.parkNanos(2_000_000);
        }
        return command.answer;
    }
}
