/**
 * The emitters for WebGL, one for each kind of generated type. Depends on {@code emit}, {@code
 * emit.java}, {@code emit.texture}, {@code input}, {@code model}, {@code diagnostic} and JavaPoet.
 */
@NullMarked
package dev.khrogen.emit.webgl;

import org.jspecify.annotations.NullMarked;
