/**
 * What differs between the WebGL targets, and the target plain. Depends on {@code emit.java} and
 * {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.platform;

import org.jspecify.annotations.NullMarked;
