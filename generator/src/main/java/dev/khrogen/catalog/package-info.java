/**
 * The stored formats, catalog and errata, each read and written through one set of JAXB classes
 * that convert to and from the model. Depends on {@code diagnostic}, {@code input}, {@code model},
 * {@code read} and {@code registry}.
 */
@NullMarked
package dev.khrogen.catalog;

import org.jspecify.annotations.NullMarked;
