/** Types, and the declarations that use them. Depends on {@code diagnostic}. */
@NullMarked
package dev.khrogen.model.type;

import org.jspecify.annotations.NullMarked;
