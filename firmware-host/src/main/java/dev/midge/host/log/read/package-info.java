/** Reads logs in spite of damage, and turns their ticks back into inputs. Depends on log.format. */
@NullMarked
package dev.midge.host.log.read;

import org.jspecify.annotations.NullMarked;
