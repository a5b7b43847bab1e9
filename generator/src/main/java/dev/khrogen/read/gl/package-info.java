/**
 * Reads gl.xml and its kin, and merges them with text specifications into one API. Depends on
 * {@code diagnostic}, {@code input}, {@code model}, {@code read}, {@code read.c}, {@code
 * read.spec}, {@code read.xml} and {@code registry}.
 */
@NullMarked
package dev.khrogen.read.gl;

import org.jspecify.annotations.NullMarked;
