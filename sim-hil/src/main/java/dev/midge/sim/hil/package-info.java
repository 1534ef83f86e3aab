/** The simulator's end of hardware-in-the-loop. Depends on the simulation and on the host's HIL messages. */
@NullMarked
package dev.midge.sim.hil;

import org.jspecify.annotations.NullMarked;
