/**
 * What vk.xml says beyond names and values: types, their layout, and conditions. Depends on {@code
 * diagnostic} and {@code model.type}.
 */
@NullMarked
package dev.khrogen.model.vulkan;

import org.jspecify.annotations.NullMarked;
