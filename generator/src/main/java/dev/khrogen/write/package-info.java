/** The only code that writes to the disk. Depends on {@code emit} and {@code diagnostic}. */
@NullMarked
package dev.khrogen.write;

import org.jspecify.annotations.NullMarked;
