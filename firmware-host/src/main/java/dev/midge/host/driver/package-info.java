/** Drivers for sensor chips. Each turns a bus into the values of one type of sensor. Depends on the buses and on Clock. */
@NullMarked
package dev.midge.host.driver;

import org.jspecify.annotations.NullMarked;
