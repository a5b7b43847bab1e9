/** The data that ships with khrogen. Depends on nothing. */
@NullMarked
package dev.khrogen.registry;

import org.jspecify.annotations.NullMarked;
