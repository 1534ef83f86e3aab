/** Trials of a config with events, measures and expectations, and the search for parameters that pass them. */
@NullMarked
package dev.midge.sim.experiment;

import org.jspecify.annotations.NullMarked;
