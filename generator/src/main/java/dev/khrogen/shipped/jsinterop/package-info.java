/**
 * The classes that the target jsinterop ships. They must stay Java 8, and run only in a browser.
 * Depends on {@code shipped.browser}.
 */
@NullMarked
package dev.khrogen.shipped.jsinterop;

import org.jspecify.annotations.NullMarked;
