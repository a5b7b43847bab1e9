/**
 * Chooses among the extensions that were read. Depends on {@code diagnostic}, {@code model} and
 * {@code read}.
 */
@NullMarked
package dev.khrogen.select;

import org.jspecify.annotations.NullMarked;
