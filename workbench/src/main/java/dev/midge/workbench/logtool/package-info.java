/** The tools that read a log: summary and export. Each streams, in memory that does not grow with the log. Depends on the log reader and on report. */
@NullMarked
package dev.midge.workbench.logtool;

import org.jspecify.annotations.NullMarked;
