/** The front door of the library: an architecture from a file or from Java. Depends on all of this module's other packages. */
@NullMarked
package dev.midge.dft;

import org.jspecify.annotations.NullMarked;
