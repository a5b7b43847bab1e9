/** What OpenGL and its kin add: contexts, loaders, and the checks of the debug class. */
@NullMarked
package dev.khrogen.shipped.ffm.gl;

import org.jspecify.annotations.NullMarked;
