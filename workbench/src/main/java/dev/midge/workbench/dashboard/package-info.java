/** The dashboard's server. It replays a log or a live feed through a controller of its own. */
@NullMarked
package dev.midge.workbench.dashboard;

import org.jspecify.annotations.NullMarked;
