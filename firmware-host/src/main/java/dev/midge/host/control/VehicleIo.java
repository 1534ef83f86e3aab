package dev.midge.host.control;

import java.util.List;
import java.util.stream.Stream;

/** Hardware, or a simulation of it, that has both sensors and outputs. */
public interface VehicleIo extends InputSource, OutputSink {
    /** This and another, each with some of the sensors and outputs. The other senses after this, and acts before it. */
    default VehicleIo and(VehicleIo other) {
        VehicleIo first = this;
        return new VehicleIo() {
            @Override
            public boolean sense(Inputs inputs) {
                return first.sense(inputs) && other.sense(inputs);
            }

            @Override
            public void act(Outputs outputs) {
                other.act(outputs);
                first.act(outputs);
            }

            @Override
            public void rest(Outputs safe, long nowNanos) {
                other.rest(safe, nowNanos);
                first.rest(safe, nowNanos);
            }

            @Override
            public void energise(boolean on) {
                first.energise(on);
                other.energise(on);
            }

            @Override
            public long armingLeftNanos() {
                return Math.max(first.armingLeftNanos(), other.armingLeftNanos());
            }

            @Override
            public void permit() {
                first.permit();
                other.permit();
            }

            @Override
            public boolean outputsWork() {
                return first.outputsWork() && other.outputsWork();
            }

            @Override
            public boolean atRest() {
                return first.atRest() && other.atRest();
            }

            @Override
            public List<String> troubles() {
                return Stream.concat(first.troubles().stream(), other.troubles().stream())
                        .toList();
            }
        };
    }
}
