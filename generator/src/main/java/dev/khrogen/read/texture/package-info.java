/**
 * Reads the headers and level indexes of KTX, KTX 2 and DDS files, and never their pixels. Depends
 * on {@code diagnostic}, {@code input}, {@code model} and {@code registry}.
 */
@NullMarked
package dev.khrogen.read.texture;

import org.jspecify.annotations.NullMarked;
