/** MAVLink 1 and 2 over reused buffers, with layouts from the dronefleet library. Depends on transport. */
@NullMarked
package dev.midge.actuators.mavlink.codec;

import org.jspecify.annotations.NullMarked;
