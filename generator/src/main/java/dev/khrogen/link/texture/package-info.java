/**
 * Turns the prose and formulas about compressed formats into rules. Depends on {@code model},
 * {@code read.text} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.link.texture;

import org.jspecify.annotations.NullMarked;
