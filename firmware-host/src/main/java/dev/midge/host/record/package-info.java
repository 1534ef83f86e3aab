/** The recorder: the loop copies each tick into a ring, and a writer takes it from there to disk. Depends on log, mcap and loop. */
@NullMarked
package dev.midge.host.record;

import org.jspecify.annotations.NullMarked;
