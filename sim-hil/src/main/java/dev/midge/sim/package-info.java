/** The simulator as a world for the controller. Depends on this module's other packages. */
@NullMarked
package dev.midge.sim;

import org.jspecify.annotations.NullMarked;
