/** Places in input files, and what is wrong there. Depends on no other package. */
@NullMarked
package dev.khrogen.diagnostic;

import org.jspecify.annotations.NullMarked;
