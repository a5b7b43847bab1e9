/** Thin mojos: each builds a request and calls the generator's Java API. */
@NullMarked
package dev.khrogen.maven;

import org.jspecify.annotations.NullMarked;
