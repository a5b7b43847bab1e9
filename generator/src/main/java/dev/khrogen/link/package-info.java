/**
 * Ties the names in selected extensions to their definitions, leaves out what cannot be tied, and
 * draws facts from prose. Depends on {@code link.texture}, {@code input}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
package dev.khrogen.link;

import org.jspecify.annotations.NullMarked;
