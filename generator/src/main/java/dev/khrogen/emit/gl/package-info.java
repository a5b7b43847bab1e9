/**
 * The emitters for OpenGL, OpenGL ES, EGL, GLX and WGL. Depends on {@code emit.ffm}, {@code
 * emit.java} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.gl;

import org.jspecify.annotations.NullMarked;
