/** The tools for a board: doctor, bench, calibrate and deploy. */
@NullMarked
package dev.midge.workbench.board;

import org.jspecify.annotations.NullMarked;
