/**
 * Renders the static reference with Freemarker, from typed views of the model. Depends on {@code
 * emit}, {@code emit.java} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.site;

import org.jspecify.annotations.NullMarked;
