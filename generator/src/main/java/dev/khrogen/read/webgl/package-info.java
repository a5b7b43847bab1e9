/**
 * Readers for the files of the WebGL repository: extension.xml and the core IDL. Depends on {@code
 * read.xml}, {@code read.idl}, {@code read.text}, {@code input}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
package dev.khrogen.read.webgl;

import org.jspecify.annotations.NullMarked;
