package dev.midge.sim.experiment;

/** Whether a claim held, and what was found. */
public record Verdict(String claim, boolean held, String found) {}
