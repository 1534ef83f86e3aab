/** The catalogue of vision elements. Depends on this module's other packages. */
@NullMarked
package dev.midge.camera;

import org.jspecify.annotations.NullMarked;
