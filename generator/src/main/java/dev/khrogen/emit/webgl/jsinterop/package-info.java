/**
 * The target jsinterop. Depends on {@code emit.java}, {@code emit.webgl.platform} and {@code
 * model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.jsinterop;

import org.jspecify.annotations.NullMarked;
