/** Pulse outputs: the kernel's PWM chips, and the PCA9685. Depends on bus. */
@NullMarked
package dev.midge.actuators.pwm;

import org.jspecify.annotations.NullMarked;
