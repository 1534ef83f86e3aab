/** The kernel's ways to a board's pins: sysfs, GPIO, I2C and serial ports. Depends on config, for refusals. */
@NullMarked
package dev.midge.actuators.bus;

import org.jspecify.annotations.NullMarked;
