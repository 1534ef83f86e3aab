/** Carries bytes over UDP, TCP or a serial port, on threads of its own. Depends on bus. */
@NullMarked
package dev.midge.actuators.mavlink.transport;

import org.jspecify.annotations.NullMarked;
