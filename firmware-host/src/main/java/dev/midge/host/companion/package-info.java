/** An autopilot as part of the controller's world. Depends on loop and on the autopilot package of the actuators. */
@NullMarked
package dev.midge.host.companion;

import org.jspecify.annotations.NullMarked;
