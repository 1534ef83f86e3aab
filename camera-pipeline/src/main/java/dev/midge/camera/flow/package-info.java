/** Optic flow: how a whole picture moved, and the alignment that other vision elements share. Depends on the engine. */
@NullMarked
package dev.midge.camera.flow;

import org.jspecify.annotations.NullMarked;
