/** Missions: their files, their checks, and the navigator that hands the brain one leg at a time. */
@NullMarked
package dev.midge.host.mission;

import org.jspecify.annotations.NullMarked;
