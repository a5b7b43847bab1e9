/**
 * What texture files hold, and what is wrong with them. Depends on {@code diagnostic} and {@code
 * model.texture}.
 */
@NullMarked
package dev.khrogen.model.asset;

import org.jspecify.annotations.NullMarked;
