/**
 * The catalog format, read and written through one set of JAXB classes, each of which converts to
 * and from the model. Depends on {@code read.xml}, {@code read.text}, {@code registry}, {@code
 * model} and {@code diagnostic}.
 */
@NullMarked
package dev.khrogen.catalog;

import org.jspecify.annotations.NullMarked;
