/**
 * What every package of the target ffm ships. These classes need Java 22, so the generator holds
 * only their sources, and the build compiles and tests them apart.
 */
@NullMarked
package dev.khrogen.shipped.ffm;

import org.jspecify.annotations.NullMarked;
