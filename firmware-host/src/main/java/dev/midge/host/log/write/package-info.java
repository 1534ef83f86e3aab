/** The loop copies each tick into a ring, and a writer takes it from there to disk. Depends on log.format. */
@NullMarked
package dev.midge.host.log.write;

import org.jspecify.annotations.NullMarked;
