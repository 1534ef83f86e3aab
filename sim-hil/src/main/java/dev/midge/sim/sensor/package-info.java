/** A model of each kind of sensor. Depends on vehicle and world. */
@NullMarked
package dev.midge.sim.sensor;

import org.jspecify.annotations.NullMarked;
