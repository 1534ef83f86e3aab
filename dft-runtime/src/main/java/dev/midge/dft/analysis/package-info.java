/** What can be learned about one element by stepping a copy of it alone. It depends on the engine. */
@NullMarked
package dev.midge.dft.analysis;

import org.jspecify.annotations.NullMarked;
