/**
 * Classes whose sources are copied into generated code. They all go into one package there. Depends
 * on no other package.
 */
@NullMarked
package dev.khrogen.shipped;

import org.jspecify.annotations.NullMarked;
