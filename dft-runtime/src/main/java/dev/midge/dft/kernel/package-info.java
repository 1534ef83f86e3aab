/** The array operations where a field spends its time, in a vector and a plain form that give the same bits. Depends on math, signal and config. */
@NullMarked
package dev.midge.dft.kernel;

import org.jspecify.annotations.NullMarked;
