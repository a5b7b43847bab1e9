/**
 * The emitters for OpenGL, OpenGL ES, EGL, GLX and WGL. Depends on {@code emit}, {@code emit.java},
 * {@code model} and JavaPoet.
 */
@NullMarked
package dev.khrogen.emit.gl;

import org.jspecify.annotations.NullMarked;
