/** A vehicle's config, and the controller that it describes: one step from inputs to outputs, with no thread, clock or file. Depends on sensor, safety and the element catalogues. */
@NullMarked
package dev.midge.host.control;

import org.jspecify.annotations.NullMarked;
