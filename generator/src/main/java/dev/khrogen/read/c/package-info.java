/**
 * The little of C that native registries use. Depends on {@code diagnostic}, {@code input} and
 * {@code model}.
 */
@NullMarked
package dev.khrogen.read.c;

import org.jspecify.annotations.NullMarked;
