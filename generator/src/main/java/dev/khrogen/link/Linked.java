package dev.khrogen.link;

import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;

/** WebGL's registry in which every name has a definition, and the table of those definitions. */
public record Linked(Registry registry, TypeTable types) {}
