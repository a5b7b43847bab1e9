/**
 * The little of C that registries use: declarations, constant expressions, and the types of
 * platforms. Depends on {@code diagnostic}, {@code input}, {@code model} and {@code registry}.
 */
@NullMarked
package dev.khrogen.read.c;

import org.jspecify.annotations.NullMarked;
