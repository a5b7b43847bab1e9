/**
 * Turns the prose and formulas about compressed formats into rules. Depends on {@code read.text},
 * {@code model} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.link.texture;

import org.jspecify.annotations.NullMarked;
