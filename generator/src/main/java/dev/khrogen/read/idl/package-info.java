/**
 * The Web IDL tokenizer and parser. Depends on {@code model}, {@code input} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.read.idl;

import org.jspecify.annotations.NullMarked;
