/** Missions in words and pictures. */
@NullMarked
package dev.midge.workbench.mission;

import org.jspecify.annotations.NullMarked;
