/**
 * What a registry says, as immutable records that know no file format and no target. Depends on
 * {@code diagnostic}, {@code model.behavior}, {@code model.prose}, {@code model.texture} and {@code
 * model.type}.
 */
@NullMarked
package dev.khrogen.model;

import org.jspecify.annotations.NullMarked;
