/**
 * Reads gl.xml and its kin, and merges them with text specifications into one API. Depends on
 * {@code diagnostic}, {@code input}, {@code model}, {@code read}, {@code read.c}, {@code read.spec}
 * and {@code read.xml}.
 */
@NullMarked
package dev.khrogen.read.gl;

import org.jspecify.annotations.NullMarked;
