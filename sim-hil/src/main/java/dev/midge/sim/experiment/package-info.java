/** Experiments: trials of a config, with events, measures and stated expectations. */
@NullMarked
package dev.midge.sim.experiment;

import org.jspecify.annotations.NullMarked;
