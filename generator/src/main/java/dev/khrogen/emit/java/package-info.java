/**
 * What all Java emitters share: names, Javadoc, literals and files. Depends on {@code emit} and
 * {@code model}.
 */
@NullMarked
package dev.khrogen.emit.java;

import org.jspecify.annotations.NullMarked;
