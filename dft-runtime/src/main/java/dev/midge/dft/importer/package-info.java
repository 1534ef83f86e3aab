/** Turns cosivina and cedar files into configs that step as those tools do. Depends on config. */
@NullMarked
package dev.midge.dft.importer;

import org.jspecify.annotations.NullMarked;
