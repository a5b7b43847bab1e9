/**
 * What an extension changes about functions. Depends on {@code diagnostic}, {@code model.texture}
 * and {@code model.type}.
 */
@NullMarked
package dev.khrogen.model.behavior;

import org.jspecify.annotations.NullMarked;
