/**
 * Plans the package of an API of structs, such as Vulkan. Depends on {@code emit.java}, {@code
 * emit.plan}, {@code model} and {@code shipped}.
 */
@NullMarked
package dev.khrogen.emit.plan.structs;

import org.jspecify.annotations.NullMarked;
