/** The command line. It builds requests and prints results, and depends only on the Java API. */
@NullMarked
package dev.khrogen.cli;

import org.jspecify.annotations.NullMarked;
