/** Grossberg's networks, as Wells and MacPherson (2009) use them. Equation numbers are theirs. It depends on the engine. */
@NullMarked
package dev.midge.dft.adaptive;

import org.jspecify.annotations.NullMarked;
