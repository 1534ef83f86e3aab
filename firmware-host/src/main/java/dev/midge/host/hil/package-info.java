/** The messages of hardware-in-the-loop, which both ends share, and the onboard end. Depends on loop and mavlink. */
@NullMarked
package dev.midge.host.hil;

import org.jspecify.annotations.NullMarked;
