/** The ground and the air. Depends on the picture reader and on noise. */
@NullMarked
package dev.midge.sim.world;

import org.jspecify.annotations.NullMarked;
