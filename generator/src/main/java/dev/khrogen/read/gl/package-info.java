/**
 * Readers for gl.xml and its kin and for text specifications, and the step that merges them into
 * one API. Depends on {@code read.xml}, {@code read.text}, {@code input}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
package dev.khrogen.read.gl;

import org.jspecify.annotations.NullMarked;
