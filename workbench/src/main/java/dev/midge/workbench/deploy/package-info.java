/** Puts midge on a board, and fetches its logs, through the user's own ssh. Depends on the vehicle config. */
@NullMarked
package dev.midge.workbench.deploy;

import org.jspecify.annotations.NullMarked;
