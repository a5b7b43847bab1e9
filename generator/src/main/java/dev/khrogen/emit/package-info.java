/**
 * What emitters return. Emitters read only the linked model and never touch the disk. Depends on no
 * other package.
 */
@NullMarked
package dev.khrogen.emit;

import org.jspecify.annotations.NullMarked;
