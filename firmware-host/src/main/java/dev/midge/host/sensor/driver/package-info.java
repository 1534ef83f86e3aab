/** A class for each input device, which declares its own keys. Depends on sensor. */
@NullMarked
package dev.midge.host.sensor.driver;

import org.jspecify.annotations.NullMarked;
