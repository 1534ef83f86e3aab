/** The simulated twin of each sensor. Depends on vehicle and world. */
@NullMarked
package dev.midge.sim.sensor;

import org.jspecify.annotations.NullMarked;
