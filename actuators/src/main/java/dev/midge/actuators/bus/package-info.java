/** I2C and serial ports. Depends on board. */
@NullMarked
package dev.midge.actuators.bus;

import org.jspecify.annotations.NullMarked;
