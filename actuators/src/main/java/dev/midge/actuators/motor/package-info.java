/** Devices that turn a command from -1 to 1 into movement. Depends on board and pwm. */
@NullMarked
package dev.midge.actuators.motor;

import org.jspecify.annotations.NullMarked;
