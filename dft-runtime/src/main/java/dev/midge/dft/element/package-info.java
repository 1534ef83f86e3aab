/** Sources, couplings and read-outs, and the catalogue of all built-in elements. Depends on field and the engine. */
@NullMarked
package dev.midge.dft.element;

import org.jspecify.annotations.NullMarked;
