/** Stand-ins for ArduCopter and PX4 that speak MAVLink and keep the habits seen in captures of the real ones. Depends on vehicle. */
@NullMarked
package dev.midge.sim.autopilot;

import org.jspecify.annotations.NullMarked;
