/** A board's settings, its pins, and the plan that makes its outputs safe from outside. Depends on config. */
@NullMarked
package dev.midge.actuators.board;

import org.jspecify.annotations.NullMarked;
