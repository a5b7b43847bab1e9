/**
 * Readers for small values that several formats share. Depends on {@code diagnostic}, {@code input}
 * and {@code model}.
 */
@NullMarked
package dev.khrogen.read.text;

import org.jspecify.annotations.NullMarked;
