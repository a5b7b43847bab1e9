/**
 * Maps the IDL's types and signatures to Java's. Depends on {@code diagnostic}, {@code emit.java},
 * {@code emit.webgl.platform}, {@code input} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.webgl.mapping;

import org.jspecify.annotations.NullMarked;
