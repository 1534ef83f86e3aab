/** The simulator as inputs and outputs of the controller, and its catalogues. It comes before link and experiment. */
@NullMarked
package dev.midge.sim;

import org.jspecify.annotations.NullMarked;
