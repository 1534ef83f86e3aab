/** Checks a description of elements, compiles it to a flat schedule and steps it. Knows no particular element. */
@NullMarked
package dev.midge.dft.engine;

import org.jspecify.annotations.NullMarked;
