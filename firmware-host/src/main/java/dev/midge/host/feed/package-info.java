/** The live feed: a log's records over TCP, and a dashboard's commands back. It depends on the recorder and the operator. */
@NullMarked
package dev.midge.host.feed;

import org.jspecify.annotations.NullMarked;
