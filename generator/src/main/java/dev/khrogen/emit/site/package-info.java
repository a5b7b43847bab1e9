/**
 * Renders the static reference with Freemarker, from typed views of the model. Depends on {@code
 * diagnostic}, {@code emit}, {@code emit.java}, {@code model}, {@code registry} and {@code
 * shipped}.
 */
@NullMarked
package dev.khrogen.emit.site;

import org.jspecify.annotations.NullMarked;
