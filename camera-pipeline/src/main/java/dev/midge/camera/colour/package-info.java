/** Vision elements that work on colour. */
@NullMarked
package dev.midge.camera.colour;

import org.jspecify.annotations.NullMarked;
