/**
 * Binds XML to JAXB classes that know their place in the file, and loads nothing from outside it.
 * Depends on {@code diagnostic}, {@code input} and {@code model}.
 */
@NullMarked
package dev.khrogen.read.xml;

import org.jspecify.annotations.NullMarked;
