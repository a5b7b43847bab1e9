/**
 * Ties the readers, the linker and the emitters of each family of APIs together, so that no command
 * needs to know which it has. Depends on {@code catalog}, {@code diagnostic}, {@code emit}, {@code
 * link}, {@code model}, {@code read}, {@code registry} and {@code report}.
 */
@NullMarked
package dev.khrogen.family;

import org.jspecify.annotations.NullMarked;
