/** The search for parameters that pass an experiment. It depends on experiments and their results. */
@NullMarked
package dev.midge.workbench.tune;

import org.jspecify.annotations.NullMarked;
