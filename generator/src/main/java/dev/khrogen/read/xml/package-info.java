/**
 * Binds XML to JAXB classes that know their place in the file, and loads nothing from outside it.
 * Depends on {@code input}, {@code model} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.read.xml;

import org.jspecify.annotations.NullMarked;
