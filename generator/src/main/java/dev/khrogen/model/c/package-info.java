/**
 * An API in C: its types with their layouts, its values, commands and features, and the dialect in
 * which it says things. Depends on {@code diagnostic}, {@code model}, {@code model.behavior},
 * {@code model.prose} and {@code model.type}.
 */
@NullMarked
package dev.khrogen.model.c;

import org.jspecify.annotations.NullMarked;
