/** Results as charts, pictures, videos and tables. Depends on the simulator and the host. */
@NullMarked
package dev.midge.workbench.plot;

import org.jspecify.annotations.NullMarked;
