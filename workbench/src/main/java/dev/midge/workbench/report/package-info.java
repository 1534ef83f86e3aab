/** Tables and pictures for people to read. Depends on the simulator and the host. */
@NullMarked
package dev.midge.workbench.report;

import org.jspecify.annotations.NullMarked;
