/** The simulator's end of hardware-in-the-loop. Depends on the simulation. */
@NullMarked
package dev.midge.sim.link;

import org.jspecify.annotations.NullMarked;
