/**
 * The target teavm. Depends on {@code emit.java}, {@code emit.webgl.platform} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.teavm;

import org.jspecify.annotations.NullMarked;
