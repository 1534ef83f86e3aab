package dev.midge.host.control;

/** What lies outside the controller: hardware, or a simulation of it. No method allocates, and only in lockstep may one block. */
public interface VehicleIo {
    /** Brings the samples up to date. Returns false when the world has come to its end. */
    boolean sense(Inputs inputs);

    /** Applies the outputs. */
    void act(Outputs outputs);

    /** Applies the safe outputs outside a tick: after the last one, or while the loop hangs. */
    default void rest(Outputs safe, long nowNanos) {
        act(safe);
    }

    /** This world and then another, each with some of the sensors and outputs. */
    default VehicleIo and(VehicleIo other) {
        return new VehicleIo() {
            @Override
            public boolean sense(Inputs inputs) {
                return VehicleIo.this.sense(inputs) && other.sense(inputs);
            }

            @Override
            public void act(Outputs outputs) {
                other.act(outputs);
                VehicleIo.this.act(outputs);
            }

            @Override
            public void rest(Outputs safe, long nowNanos) {
                other.rest(safe, nowNanos);
                VehicleIo.this.rest(safe, nowNanos);
            }
        };
    }
}
