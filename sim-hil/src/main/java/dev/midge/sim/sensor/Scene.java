package dev.midge.sim.sensor;

import dev.midge.sim.vehicle.Pose;
import dev.midge.sim.world.Ground;

/** The truth that a simulated sensor measures. {@code commands} is the live array of what the motors are given. */
public record Scene(Pose pose, Ground ground, float[] commands) {}
