/**
 * The Java API: build a request, and pass it to {@link dev.khrogen.Khrogen}. With {@code
 * diagnostic.Diagnostic}, {@code diagnostic.Location}, {@code diagnostic.Topic} and {@code
 * model.Status}, this package is all that stays compatible between releases. It only builds
 * commands and wraps their outcome.
 */
@NullMarked
package dev.khrogen;

import org.jspecify.annotations.NullMarked;
