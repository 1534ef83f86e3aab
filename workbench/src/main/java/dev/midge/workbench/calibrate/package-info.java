/** Guided calibration of motors, and the file that keeps it. Depends on the host's hardware. */
@NullMarked
package dev.midge.workbench.calibrate;

import org.jspecify.annotations.NullMarked;
