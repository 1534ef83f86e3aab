/** Kinds of sensor, their samples and clock, and the threads that bring samples to the loop. Depends on the buses. */
@NullMarked
package dev.midge.host.sensor;

import org.jspecify.annotations.NullMarked;
