/** Assembles and paces the loop, and on a board opens the devices and guards them. Depends on all before it. */
@NullMarked
package dev.midge.host.runtime;

import org.jspecify.annotations.NullMarked;
