/**
 * Finds the files of a registry and turns their bytes into text. Depends on {@code diagnostic} and
 * {@code registry}.
 */
@NullMarked
package dev.khrogen.input;

import org.jspecify.annotations.NullMarked;
