/** Commands from any source, their one queue, and the socket of {@code midge order}. Depends on sensor, for the clock. */
@NullMarked
package dev.midge.host.command;

import org.jspecify.annotations.NullMarked;
