/** The flight log's format: MCAP, its topics and their ROS 2 messages. Depends on control. */
@NullMarked
package dev.midge.host.log.format;

import org.jspecify.annotations.NullMarked;
