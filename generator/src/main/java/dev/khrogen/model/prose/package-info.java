/** The words of a specification. Depends on {@code diagnostic}. */
@NullMarked
package dev.khrogen.model.prose;

import org.jspecify.annotations.NullMarked;
