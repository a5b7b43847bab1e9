/**
 * Offers each input file to the readers of the formats, and puts several registries together.
 * Depends on {@code diagnostic}, {@code input}, {@code model} and {@code read.xml}.
 */
@NullMarked
package dev.khrogen.read;

import org.jspecify.annotations.NullMarked;
