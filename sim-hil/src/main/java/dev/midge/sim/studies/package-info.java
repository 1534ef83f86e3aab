/** Bodies and sensors that only reproduce a paper. Only the catalogues name them. */
@NullMarked
package dev.midge.sim.studies;

import org.jspecify.annotations.NullMarked;
