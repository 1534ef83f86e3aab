/** Axes, shapes and the arrays that elements pass to each other. Depends on config, for units. */
@NullMarked
package dev.midge.dft.signal;

import org.jspecify.annotations.NullMarked;
