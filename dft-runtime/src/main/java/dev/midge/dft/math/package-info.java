/** Functions and noise that give the same bits on every machine, and never allocate. Depends on nothing else in midge. */
@NullMarked
package dev.midge.dft.math;

import org.jspecify.annotations.NullMarked;
