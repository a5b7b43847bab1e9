/** What emitters return. Emitters read only the linked model and never touch the disk. */
@NullMarked
package dev.khrogen.emit;

import org.jspecify.annotations.NullMarked;
