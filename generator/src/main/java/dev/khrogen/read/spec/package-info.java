/**
 * Reads the text specifications of native extensions. Depends on {@code diagnostic}, {@code input},
 * {@code model}, {@code read}, {@code read.c} and {@code read.text}.
 */
@NullMarked
package dev.khrogen.read.spec;

import org.jspecify.annotations.NullMarked;
