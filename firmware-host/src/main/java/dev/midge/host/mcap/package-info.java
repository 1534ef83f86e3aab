/** The MCAP container, with uncompressed chunks: written without allocating, and read in spite of damage. Knows nothing of what the messages mean. */
@NullMarked
package dev.midge.host.mcap;

import org.jspecify.annotations.NullMarked;
