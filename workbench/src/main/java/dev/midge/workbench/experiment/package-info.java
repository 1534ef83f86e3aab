/** The table and the files that report an experiment. */
@NullMarked
package dev.midge.workbench.experiment;

import org.jspecify.annotations.NullMarked;
