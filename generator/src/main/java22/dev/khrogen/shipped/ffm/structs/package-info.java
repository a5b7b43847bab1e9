/**
 * What the APIs of structs add: the memory of structs, handles, and commands that belong to an
 * object.
 */
@NullMarked
package dev.khrogen.shipped.ffm.structs;

import org.jspecify.annotations.NullMarked;
