/** Checks of a board and of a vehicle's devices on it. Depends on the host's hardware. */
@NullMarked
package dev.midge.workbench.doctor;

import org.jspecify.annotations.NullMarked;
