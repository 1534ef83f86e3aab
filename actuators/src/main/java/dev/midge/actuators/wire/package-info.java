/** Carries bytes to another computer over UDP, TCP or a serial port, on threads of its own. Knows nothing of MAVLink. Depends on bus. */
@NullMarked
package dev.midge.actuators.wire;

import org.jspecify.annotations.NullMarked;
