/**
 * Tells what kind each input file is, hands it to its reader, and puts several registries together.
 * Depends on {@code read.gl}, {@code read.webgl}, {@code read.xml}, {@code catalog}, {@code input},
 * {@code model} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.read;

import org.jspecify.annotations.NullMarked;
