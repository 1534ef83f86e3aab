/** Paces the controller on a fixed grid, between a world's inputs and outputs. Depends on control. */
@NullMarked
package dev.midge.host.loop;

import org.jspecify.annotations.NullMarked;
