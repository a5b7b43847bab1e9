/**
 * Compressed formats, with their sizes and rules. Depends on {@code diagnostic} and {@code
 * model.type}.
 */
@NullMarked
package dev.khrogen.model.texture;

import org.jspecify.annotations.NullMarked;
