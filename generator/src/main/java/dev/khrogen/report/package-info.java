/**
 * Answers about a registry that are not code: its faults, its changes, and what a name or value
 * means. Depends on {@code diagnostic}, {@code model} and {@code registry}.
 */
@NullMarked
package dev.khrogen.report;

import org.jspecify.annotations.NullMarked;
