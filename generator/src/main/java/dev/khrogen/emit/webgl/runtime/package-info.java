/**
 * Emits the registry that programs query at run time. Depends on {@code emit.java}, {@code
 * emit.webgl.docs}, {@code emit.webgl.mapping} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.runtime;

import org.jspecify.annotations.NullMarked;
