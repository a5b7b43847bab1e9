/**
 * Plans the package of an API in the style of OpenGL. Depends on {@code emit.java}, {@code
 * emit.plan}, {@code model} and {@code shipped}.
 */
@NullMarked
package dev.khrogen.emit.plan.gl;

import org.jspecify.annotations.NullMarked;
