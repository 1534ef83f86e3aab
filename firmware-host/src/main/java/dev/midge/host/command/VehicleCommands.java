package dev.midge.host.command;

import java.util.List;

/** What carries out a station's orders. */
public interface VehicleCommands {
    /** Starts the ESCs' arming without waiting for it. Returns false where the vehicle is not waiting to be armed. */
    boolean prepareArming();

    /** Waits for the ESCs and the pre-arm checks, and arms unless a disarm came first. Returns the outcome in words. */
    List<String> completeArming();

    /** Disarms, and calls off any arming. Returns whether the outputs are then safe. */
    boolean disarm();

    /** Gives an order to hold, resume, return or land, and returns whether it is being followed. It does not allocate. */
    boolean direct(Order order);

    /** Passes a parameter's new value to the next tick, if there is room. It does not allocate. */
    void tune(int parameter, float value);
}
