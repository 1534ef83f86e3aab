package dev.midge.sim.sensor;

/** A simulated sensor, without its timing. */
@FunctionalInterface
public interface SensorModel {
    /** Fills a sample's values with what the sensor would read at this time. */
    void measure(long nowNanos, float[] values);
}
