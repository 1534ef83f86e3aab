/** MAVLink 1 and 2 over reused buffers, with layouts from the dronefleet library's definitions. Depends on wire. */
@NullMarked
package dev.midge.actuators.mavlink;

import org.jspecify.annotations.NullMarked;
