/**
 * Writes the Javadoc of WebGL code. Depends on {@code emit.java}, {@code emit.webgl.mapping},
 * {@code model} and {@code registry}.
 */
@NullMarked
package dev.khrogen.emit.webgl.docs;

import org.jspecify.annotations.NullMarked;
