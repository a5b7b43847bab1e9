/**
 * What the generator tells generated code about a function. Both sides use this one class. Depends
 * on {@code shipped}.
 */
@NullMarked
package dev.khrogen.shipped.signature;

import org.jspecify.annotations.NullMarked;
