/** The formulas in which an experiment states its conditions and measures. */
@NullMarked
package dev.midge.sim.formula;

import org.jspecify.annotations.NullMarked;
