/**
 * The Web IDL tokenizer and parser. Depends on {@code diagnostic}, {@code input} and {@code model}.
 */
@NullMarked
package dev.khrogen.read.idl;

import org.jspecify.annotations.NullMarked;
