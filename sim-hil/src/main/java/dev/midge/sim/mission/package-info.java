/** Missions drawn at random, and a judge that goes by the truth. */
@NullMarked
package dev.midge.sim.mission;

import org.jspecify.annotations.NullMarked;
