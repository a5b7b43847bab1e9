/**
 * Decides what Java stands for the declarations of C, and prints nothing. This is what OpenGL and
 * the APIs of structs share. Depends on {@code emit.java}, {@code model} and {@code shipped}.
 */
@NullMarked
package dev.khrogen.emit.plan;

import org.jspecify.annotations.NullMarked;
