/**
 * Chooses among the extensions that were read. Depends on {@code read}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
package dev.khrogen.select;

import org.jspecify.annotations.NullMarked;
