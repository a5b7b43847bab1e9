/**
 * Emits Vulkan over java.lang.foreign: structs, handles, constants and commands. Depends on {@code
 * emit.ffm}, {@code emit.java} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.vulkan;

import org.jspecify.annotations.NullMarked;
