/** Plots of a log, drawn by JFreeChart as PNG or SVG. Depends on logtool and report. */
@NullMarked
package dev.midge.workbench.plot;

import org.jspecify.annotations.NullMarked;
