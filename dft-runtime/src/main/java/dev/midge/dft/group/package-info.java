/** Expands groups into the elements that they are made of. Depends on config. */
@NullMarked
package dev.midge.dft.group;

import org.jspecify.annotations.NullMarked;
