/** What is near, or on a collision course, in a forward camera. Depends on flow. */
@NullMarked
package dev.midge.camera.looming;

import org.jspecify.annotations.NullMarked;
