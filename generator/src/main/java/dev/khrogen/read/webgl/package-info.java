/**
 * Readers for the files of the WebGL repository: extension.xml and the core IDL. Depends on {@code
 * diagnostic}, {@code input}, {@code model}, {@code read}, {@code read.idl}, {@code read.text} and
 * {@code read.xml}.
 */
@NullMarked
package dev.khrogen.read.webgl;

import org.jspecify.annotations.NullMarked;
