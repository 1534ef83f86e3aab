/** Summaries, exports and plots of a log, in memory that does not grow with it. Depends on plot. */
@NullMarked
package dev.midge.workbench.logtool;

import org.jspecify.annotations.NullMarked;
