/**
 * The classes that the target ffm ships. They need Java 22, so the generator holds only their
 * sources, and the build compiles and tests them apart.
 */
@NullMarked
package dev.khrogen.shipped.ffm;

import org.jspecify.annotations.NullMarked;
