package dev.khrogen.shipped.ffm.structs;

import java.util.List;

/**
 * Two lists that a command fills together, so that the elements at one index belong to each other.
 *
 * @param <A> the type in the first
 * @param <B> the type in the second
 * @param first what the command writes to the first of its arrays
 * @param second what it writes to the other
 */
public record Columns<A, B>(List<A> first, List<B> second) {}
