/**
 * Reads the schema of vk.xml and video.xml, which describes an API of structs. Depends on {@code
 * diagnostic}, {@code input}, {@code model}, {@code read}, {@code read.c} and {@code read.xml}.
 */
@NullMarked
package dev.khrogen.read.structs;

import org.jspecify.annotations.NullMarked;
