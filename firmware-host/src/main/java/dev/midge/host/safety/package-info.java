/** What can go wrong, the supervisor that decides whether the vehicle may move, and the guard that has the last word on every output. Depends on sensor and config, and never on the brain's elements. */
@NullMarked
package dev.midge.host.safety;

import org.jspecify.annotations.NullMarked;
