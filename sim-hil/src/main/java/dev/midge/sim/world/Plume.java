package dev.midge.sim.world;

import dev.midge.dft.math.Exp;
import dev.midge.dft.math.Noise;
import java.util.Arrays;

/**
 * The odour of the things that give one off, as round puffs. The wind carries them, so the gusts of the past lie in
 * the plume as meanders. Each puff also wanders and grows by itself, which leaves clean air between them.
 */
public final class Plume {
    private static final double STEP_SECONDS = 0.05;
    private static final int STEPS_A_PUFF = 8;
    /** Of each source; they last two minutes. */
    private static final int PUFFS = 300;

    private static final double FIRST_WIDTH_METRES = 0.15;
    /** The growth of a puff's variance, and of the variance of its place among the others, in m²/s. */
    private static final double GROWTH = 0.004;

    private static final double WANDER = 0.012;
    /** Past so many widths squared, a puff adds nothing. */
    private static final double REACH = 25;

    private final Thing[] sources;
    private final Noise noise;
    private final Puff[] puffs;
    /** How far the air has moved since the puffs last did. */
    private final double[] carried = new double[3];

    private double waited;
    private long steps;

    private static final class Puff {
        private double north;
        private double east;
        private double height;
        private double variance = 1;
        private double amount;
    }

    /** A plume that has had time to form, in the wind that blew {@code earlier}. */
    public Plume(Surroundings surroundings, Wind earlier, Noise noise) {
        sources = surroundings.things().values().stream()
                .filter(thing -> thing.odour() > 0)
                .toArray(Thing[]::new);
        this.noise = noise;
        puffs = new Puff[PUFFS * sources.length];
        Arrays.setAll(puffs, i -> new Puff());
        while (sources.length > 0 && steps < PUFFS * STEPS_A_PUFF) {
            earlier.advance(STEP_SECONDS);
            advance(earlier, STEP_SECONDS);
        }
    }

    /** Lets a short time pass. */
    public void advance(Wind wind, double seconds) {
        carried[0] += wind.north() * seconds;
        carried[1] += wind.east() * seconds;
        carried[2] += wind.down() * seconds;
        waited += seconds;
        if (waited < STEP_SECONDS) {
            return;
        }
        waited -= STEP_SECONDS;
        for (Puff puff : puffs) {
            puff.north += carried[0];
            puff.east += carried[1];
            puff.height = Math.abs(puff.height - carried[2]);
            puff.variance += GROWTH * STEP_SECONDS;
        }
        Arrays.fill(carried, 0);
        if (steps++ % STEPS_A_PUFF == 0) {
            wander();
            release((int) (steps / STEPS_A_PUFF % PUFFS));
        }
    }

    private void wander() {
        double stride = Math.sqrt(WANDER * STEP_SECONDS * STEPS_A_PUFF);
        for (Puff puff : puffs) {
            puff.north += stride * noise.normal();
            puff.east += stride * noise.normal();
            puff.height += stride / 2 * noise.normal();
        }
    }

    private void release(int slot) {
        for (int i = 0; i < sources.length; i++) {
            Puff puff = puffs[i * PUFFS + slot];
            puff.north = sources[i].north();
            puff.east = sources[i].east();
            puff.height = sources[i].height();
            puff.variance = FIRST_WIDTH_METRES * FIRST_WIDTH_METRES;
            puff.amount = sources[i].on() ? sources[i].odour() : 0;
        }
    }

    /** The concentration at a point; 1 is that in the middle of a fresh puff from a source of 1. */
    public double concentration(double north, double east, double height) {
        double sum = 0;
        for (Puff puff : puffs) {
            double along = north - puff.north;
            double across = east - puff.east;
            double above = height - puff.height;
            double squared = (along * along + across * across + above * above) / puff.variance;
            if (squared < REACH) {
                double thinned = FIRST_WIDTH_METRES / Math.sqrt(puff.variance);
                sum += puff.amount * thinned * thinned * thinned * Exp.of((float) (-squared / 2));
            }
        }
        return sum;
    }
}
