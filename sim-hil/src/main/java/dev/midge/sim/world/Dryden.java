package dev.midge.sim.world;

import dev.midge.dft.math.Noise;

/** Vertical turbulence with Dryden's spectrum: white noise through (1 + sqrt(3) T s) / (1 + T s) squared. */
public final class Dryden {
    private static final double ROOT_3 = Math.sqrt(3);

    private final Noise noise;
    private double first;
    private double second;

    Dryden(Noise noise) {
        this.noise = noise;
    }

    /** Flies so far through eddies of this length, and gives the gust there, with an rms of 1. */
    public double advance(double metres, double scaleMetres) {
        double share = Math.min(1, metres / scaleMetres);
        second += share * (first - second);
        first += Math.sqrt(share * (2 - share)) * noise.normal() - share * first;
        return (ROOT_3 * first + (1 - ROOT_3) * second) / Math.sqrt(2);
    }
}
