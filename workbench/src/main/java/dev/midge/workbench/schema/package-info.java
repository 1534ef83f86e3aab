/** The JSON Schema of configs, made from the declarations of their keys. */
@NullMarked
package dev.midge.workbench.schema;

import org.jspecify.annotations.NullMarked;
