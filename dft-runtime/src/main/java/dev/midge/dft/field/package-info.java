/** Fields and nodes, and the sums of couplings that drive them. Depends on the engine and the kernels. */
@NullMarked
package dev.midge.dft.field;

import org.jspecify.annotations.NullMarked;
