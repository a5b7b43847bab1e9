/**
 * What the native APIs share when they are called through java.lang.foreign. Depends on {@code
 * emit.java}.
 */
@NullMarked
package dev.khrogen.emit.ffm;

import org.jspecify.annotations.NullMarked;
