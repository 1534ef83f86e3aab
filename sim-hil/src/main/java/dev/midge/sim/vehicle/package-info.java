/** The physics of each vehicle. Depends on world. */
@NullMarked
package dev.midge.sim.vehicle;

import org.jspecify.annotations.NullMarked;
