/** What {@code midge vision} sees in a video, and how it is drawn. */
@NullMarked
package dev.midge.workbench.vision;

import org.jspecify.annotations.NullMarked;
