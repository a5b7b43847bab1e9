/**
 * Ties the readers, the linker and the emitters of each family of APIs together. Depends on {@code
 * catalog}, {@code diagnostic}, {@code emit}, {@code link}, {@code model} and {@code read}.
 */
@NullMarked
package dev.khrogen.family;

import org.jspecify.annotations.NullMarked;
