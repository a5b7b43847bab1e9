package dev.khrogen.family;

import dev.khrogen.model.Listed;
import dev.khrogen.read.Choices;
import java.util.List;
import java.util.function.Function;

/**
 * One API before its extensions are selected.
 *
 * @param linker makes the model of a selection, in which every name has a definition
 */
public record Assembly<E extends Listed>(Choices<E> choices, Function<List<E>, Model> linker) {}
