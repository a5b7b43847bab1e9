package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.c.Feature;
import dev.khrogen.read.Contents;

/**
 * An extension as its text specification gives it.
 *
 * @param named whether the user named its file
 */
public record TextSpec(Feature extension, Diagnostics problems, boolean named)
    implements Contents.Part {}
