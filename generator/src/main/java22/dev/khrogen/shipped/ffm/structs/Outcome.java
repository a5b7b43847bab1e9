package dev.khrogen.shipped.ffm.structs;

/**
 * The value of a command that has several ways to succeed.
 *
 * @param <T> the type of the value
 * @param result the code, which is no error
 * @param value what the command wrote; for some results that is nothing
 */
public record Outcome<T>(int result, T value) {}
