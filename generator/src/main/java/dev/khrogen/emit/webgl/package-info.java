/**
 * The emitters for WebGL, one for each kind of generated type. Depends on {@code emit.java}, {@code
 * model} and JavaPoet.
 */
@NullMarked
package dev.khrogen.emit.webgl;

import org.jspecify.annotations.NullMarked;
