/**
 * What a registry says, as immutable records that know no file format and no target. Depends only
 * on {@code diagnostic}, for locations.
 */
@NullMarked
package dev.khrogen.model;

import org.jspecify.annotations.NullMarked;
