/**
 * The command line. It builds requests and prints results, and calls no stage itself. Depends on
 * the Java API, {@code diagnostic} and, for the default address, {@code fetch}.
 */
@NullMarked
package dev.khrogen.cli;

import org.jspecify.annotations.NullMarked;
