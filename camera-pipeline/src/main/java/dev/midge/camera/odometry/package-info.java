/** Where a downward camera is over a map of the ground. Depends on flow. */
@NullMarked
package dev.midge.camera.odometry;

import org.jspecify.annotations.NullMarked;
