/**
 * Emits the registry that programs query at run time. Depends on {@code emit.java}, {@code
 * emit.webgl.docs}, {@code emit.webgl.mapping}, {@code model} and {@code registry}.
 */
@NullMarked
package dev.khrogen.emit.webgl.runtime;

import org.jspecify.annotations.NullMarked;
