/**
 * Writes the Javadoc of WebGL code. Depends on {@code emit.java}, {@code emit.webgl.mapping} and
 * {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.docs;

import org.jspecify.annotations.NullMarked;
