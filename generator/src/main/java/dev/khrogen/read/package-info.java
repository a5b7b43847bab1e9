/**
 * Tells what kind each input file is, hands it to its reader, and puts several registries together.
 * Depends on its sub-packages, {@code catalog}, {@code model}, {@code input} and {@code
 * diagnostic}.
 */
@NullMarked
package dev.khrogen.read;

import org.jspecify.annotations.NullMarked;
