/** Pulse outputs: the kernel's PWM chips, and the PCA9685. Depends on board and bus. */
@NullMarked
package dev.midge.actuators.pwm;

import org.jspecify.annotations.NullMarked;
