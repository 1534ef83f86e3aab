package dev.midge.sim.experiment;

/** One run. {@code index} counts through the whole experiment, and {@code number} through its batch; both from 0. */
public record Trial(int index, Batch batch, int number, int seed, Variables variables) {
    /** Whether a plot needs its course. */
    public boolean traced() {
        return batch.of().plots().stream().anyMatch(plot -> plot.traces(this));
    }
}
