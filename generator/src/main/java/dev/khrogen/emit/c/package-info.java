/**
 * Writes the Java of an API in C, with one Freemarker template for each kind of file. A template
 * gets the records of a plan, and decides nothing. Depends on {@code emit.java}, {@code emit.plan},
 * {@code emit.plan.gl}, {@code emit.plan.structs} and {@code model}.
 */
@NullMarked
package dev.khrogen.emit.c;

import org.jspecify.annotations.NullMarked;
