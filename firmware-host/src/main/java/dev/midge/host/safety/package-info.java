/** The supervisor, which decides whether the vehicle may move, and the guard, which has the last word on every output. Depends on config, and never on the brain. */
@NullMarked
package dev.midge.host.safety;

import org.jspecify.annotations.NullMarked;
