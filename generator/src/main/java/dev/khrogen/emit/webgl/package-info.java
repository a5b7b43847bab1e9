/**
 * The emitters for WebGL, one for each kind of generated type. Depends on {@code emit.java}, {@code
 * emit.texture}, {@code emit.webgl.docs}, {@code emit.webgl.mapping}, {@code emit.webgl.platform},
 * {@code emit.webgl.runtime} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl;

import org.jspecify.annotations.NullMarked;
