package dev.midge.host.command;

import dev.midge.dft.signal.Signal;
import org.jspecify.annotations.Nullable;

/** One command, from its sender through the queue to its answer. Once it is answered, its sender may use it again. */
public final class Command {
    /** Where a command came from. */
    public enum Source {
        START,
        ORDER,
        GROUND_STATION,
        DASHBOARD
    }

    private final Source source;
    Order order = Order.NONE;
    int parameter;
    float value;
    long receivedNanos;

    @Nullable
    Command earlier;

    volatile CommandResult answer = CommandResult.DONE;
    volatile boolean withdrawn;

    /** The loop's decision, which the sender gets only once the tick has been recorded. */
    CommandResult verdict = CommandResult.WAITING;

    /** For an order to arm: how long it may wait for the pre-arm checks, and when that began. */
    long patienceNanos, readyNanos;

    Command(Source source) {
        this.source = source;
    }

    /** Who sent it. */
    public Source source() {
        return source;
    }

    /** What it asks for. */
    public Order order() {
        return order;
    }

    /** When it came, on the loop's clock. */
    public long receivedNanos() {
        return receivedNanos;
    }

    /** For the sender: what became of it so far. */
    public CommandResult answer() {
        return answer;
    }

    /** For the loop's listeners: what it is about to be answered. */
    public CommandResult verdict() {
        return verdict;
    }

    /** The index of the parameter that it tunes. */
    public int parameter() {
        return parameter;
    }

    /** That parameter's new value. */
    public float value() {
        return value;
    }

    /** Whether its sender has given up waiting. */
    public boolean withdrawn() {
        return withdrawn;
    }

    /** For the loop: decides it. */
    public void decide(CommandResult outcome) {
        verdict = outcome;
    }

    /** For the loop: how long ago it first asked this. */
    public long waitedNanos(long nowNanos) {
        readyNanos = untried() ? nowNanos : readyNanos;
        return nowNanos - readyNanos;
    }

    /** For the loop: whether an order to arm or to halt is new to it. */
    public boolean untried() {
        return readyNanos == Signal.NEVER;
    }

    /** For the loop: whether an order to arm has waited long enough for the checks. Waiting for the ESCs does not count. */
    public boolean outOfPatience(boolean escsReady, long nowNanos) {
        readyNanos = escsReady ? readyNanos : nowNanos;
        return waitedNanos(nowNanos) > patienceNanos;
    }
}
