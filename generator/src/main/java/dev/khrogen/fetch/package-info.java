/**
 * The only code that uses the network. Depends on {@code diagnostic}, {@code input}, {@code model},
 * {@code registry} and {@code write}.
 */
@NullMarked
package dev.khrogen.fetch;

import org.jspecify.annotations.NullMarked;
