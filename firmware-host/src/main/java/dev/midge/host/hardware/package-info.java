/** The real world: the devices behind a vehicle's sensors and outputs, and the threads that read them. Depends on loop, the frame sources and the motors. */
@NullMarked
package dev.midge.host.hardware;

import org.jspecify.annotations.NullMarked;
