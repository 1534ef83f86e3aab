/** Optic flow: how a whole picture moved. Depends on the engine. */
@NullMarked
package dev.midge.camera.flow;

import org.jspecify.annotations.NullMarked;
