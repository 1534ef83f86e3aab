/** Reads YAML into a tree that remembers its lines, and checks it against declared parameters. Depends on nothing else in midge. */
@NullMarked
package dev.midge.dft.config;

import org.jspecify.annotations.NullMarked;
