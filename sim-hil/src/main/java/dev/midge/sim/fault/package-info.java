/** Faults that the simulator injects on a schedule. Depends on config. */
@NullMarked
package dev.midge.sim.fault;

import org.jspecify.annotations.NullMarked;
