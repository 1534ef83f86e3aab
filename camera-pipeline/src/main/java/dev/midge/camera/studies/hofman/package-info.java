/** The neuron groups that Hofman (2009) built his insect eye from, and a Reichardt array to compare it with. */
@NullMarked
package dev.midge.camera.studies.hofman;

import org.jspecify.annotations.NullMarked;
