/**
 * Reads vk.xml and video.xml. Depends on {@code diagnostic}, {@code input}, {@code model}, {@code
 * read}, {@code read.c} and {@code read.xml}.
 */
@NullMarked
package dev.khrogen.read.vulkan;

import org.jspecify.annotations.NullMarked;
