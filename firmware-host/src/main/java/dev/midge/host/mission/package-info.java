/** Missions: their files, their checks, and the navigator that gives the brain one leg at a time. Depends on safety. */
@NullMarked
package dev.midge.host.mission;

import org.jspecify.annotations.NullMarked;
