package dev.midge.actuators.autopilot;

/** What an output can mean to an autopilot. Positions are in its local frame; all values are in SI units. */
public enum Setpoint {
    VELOCITY_NORTH,
    VELOCITY_EAST,
    VELOCITY_DOWN,
    VELOCITY_FORWARD,
    VELOCITY_RIGHT,
    POSITION_NORTH,
    POSITION_EAST,
    POSITION_DOWN,
    YAW,
    YAW_RATE,
    ROLL,
    PITCH,
    THROTTLE,
    /** Above 0.5, the autopilot is told to land, and that ends the flight. */
    LAND
}
