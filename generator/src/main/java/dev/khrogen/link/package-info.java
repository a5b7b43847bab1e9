/**
 * Ties the names in selected extensions to their definitions, leaves out what cannot be tied, and
 * draws facts from prose. Depends on {@code diagnostic}, {@code input}, {@code link.texture},
 * {@code model} and {@code read}.
 */
@NullMarked
package dev.khrogen.link;

import org.jspecify.annotations.NullMarked;
