/**
 * Reads the schema of vk.xml, xr.xml and cl.xml, which describes an API of structs. Depends on
 * {@code diagnostic}, {@code input}, {@code model}, {@code read}, {@code read.c}, {@code read.xml}
 * and {@code registry}.
 */
@NullMarked
package dev.khrogen.read.structs;

import org.jspecify.annotations.NullMarked;
