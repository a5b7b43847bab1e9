/**
 * Asks the shipped validator about texture files, and reports on them. Depends on {@code
 * diagnostic}, {@code model}, {@code registry} and {@code shipped}.
 */
@NullMarked
package dev.khrogen.report.texture;

import org.jspecify.annotations.NullMarked;
