/** The only code that writes to the disk. Depends on {@code diagnostic} and {@code emit}. */
@NullMarked
package dev.khrogen.write;

import org.jspecify.annotations.NullMarked;
