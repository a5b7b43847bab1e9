/**
 * Turns the prose and formulas about compressed formats into rules. Depends on {@code diagnostic},
 * {@code model} and {@code read}.
 */
@NullMarked
package dev.khrogen.link.texture;

import org.jspecify.annotations.NullMarked;
