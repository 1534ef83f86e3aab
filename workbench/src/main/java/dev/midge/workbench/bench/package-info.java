/** Times an architecture. Depends on the engine. */
@NullMarked
package dev.midge.workbench.bench;

import org.jspecify.annotations.NullMarked;
