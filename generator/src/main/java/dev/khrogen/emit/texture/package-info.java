/**
 * Emits the compressed formats and the tables of the texture validator, whose logic is shipped.
 * Depends on {@code emit.java} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.texture;

import org.jspecify.annotations.NullMarked;
