/** Links to other computers: autopilots, ground stations, dashboards and simulators. Depends on control and the log. */
@NullMarked
package dev.midge.host.telemetry;

import org.jspecify.annotations.NullMarked;
