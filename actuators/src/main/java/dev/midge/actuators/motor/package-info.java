/** Devices that turn a command from -1 to 1 into movement. Depends on pwm and config. */
@NullMarked
package dev.midge.actuators.motor;

import org.jspecify.annotations.NullMarked;
