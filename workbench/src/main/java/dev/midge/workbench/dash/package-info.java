/** The dashboard's server. It replays a log or a live feed through a controller of its own, and tells the page what that holds. */
@NullMarked
package dev.midge.workbench.dash;

import org.jspecify.annotations.NullMarked;
