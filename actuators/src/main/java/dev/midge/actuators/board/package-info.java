/** A board's shared hardware, which motors and sensors take their pins and buses from. Depends on bus and pwm. */
@NullMarked
package dev.midge.actuators.board;

import org.jspecify.annotations.NullMarked;
