/** Pulse outputs. Depends on config, for refusals. */
@NullMarked
package dev.midge.actuators.pwm;

import org.jspecify.annotations.NullMarked;
