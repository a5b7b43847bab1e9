/**
 * The only code that uses the network. Depends on {@code write}, {@code input}, {@code registry}
 * and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.fetch;

import org.jspecify.annotations.NullMarked;
