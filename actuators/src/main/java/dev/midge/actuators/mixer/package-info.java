/** Elements that share a vehicle's wishes among its motors. Depends on the engine. */
@NullMarked
package dev.midge.actuators.mixer;

import org.jspecify.annotations.NullMarked;
