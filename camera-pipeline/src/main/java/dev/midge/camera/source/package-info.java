/** Turns videos, picture folders and camera programs into small grey frames. Depends on config, for refusals. */
@NullMarked
package dev.midge.camera.source;

import org.jspecify.annotations.NullMarked;
