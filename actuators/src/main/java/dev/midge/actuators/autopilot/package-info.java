/** The companion's side of ArduPilot and PX4: what each obeys, and how control is taken and given up. Depends on mavlink. */
@NullMarked
package dev.midge.actuators.autopilot;

import org.jspecify.annotations.NullMarked;
