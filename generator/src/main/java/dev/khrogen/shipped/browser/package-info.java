/**
 * The classes that both browser targets ship. They must stay Java 8. Depends on {@code shipped}.
 */
@NullMarked
package dev.khrogen.shipped.browser;

import org.jspecify.annotations.NullMarked;
