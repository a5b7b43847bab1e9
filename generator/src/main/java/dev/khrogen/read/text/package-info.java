/**
 * Readers for small values that several formats share. Depends on {@code input}, {@code model} and
 * {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.read.text;

import org.jspecify.annotations.NullMarked;
