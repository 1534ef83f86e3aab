/** The command line: one class for each command. Depends on everything else. */
@NullMarked
package dev.midge.workbench.cli;

import org.jspecify.annotations.NullMarked;
