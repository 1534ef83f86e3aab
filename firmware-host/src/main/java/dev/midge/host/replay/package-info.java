/** Runs a log's inputs through a controller again, and compares. Depends on log and control. */
@NullMarked
package dev.midge.host.replay;

import org.jspecify.annotations.NullMarked;
