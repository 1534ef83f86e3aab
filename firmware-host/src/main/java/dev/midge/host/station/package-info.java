/** The ground-station service: with no autopilot aboard, midge is the MAVLink vehicle. */
@NullMarked
package dev.midge.host.station;

import org.jspecify.annotations.NullMarked;
