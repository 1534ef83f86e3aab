/** Everything round the loop on a real board: the watchdog, the outside guard, real-time scheduling, and the operator's orders. Depends on hardware, loop and record. */
@NullMarked
package dev.midge.host.onboard;

import org.jspecify.annotations.NullMarked;
