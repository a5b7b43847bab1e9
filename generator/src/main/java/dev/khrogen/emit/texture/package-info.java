/**
 * Emits the compressed formats and the texture validator. The tables come from the model; the logic
 * that reads them is the same for every registry, and is kept as Java source among the resources.
 * Depends on {@code emit.java}, {@code model} and JavaPoet.
 */
@NullMarked
package dev.khrogen.emit.texture;

import org.jspecify.annotations.NullMarked;
