/** What a sensor is to the controller, and how its samples cross from a reading thread to the loop. Depends on the engine and on frame sizes. */
@NullMarked
package dev.midge.host.sensor;

import org.jspecify.annotations.NullMarked;
