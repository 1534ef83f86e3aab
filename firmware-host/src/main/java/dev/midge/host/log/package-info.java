/** The flight log's format: its topics, their ROS 2 messages, and the reader. Depends on mcap, control and safety. */
@NullMarked
package dev.midge.host.log;

import org.jspecify.annotations.NullMarked;
