package dev.khrogen.emit;

/**
 * A text file in memory.
 *
 * @param path relative to the output folder, with forward slashes
 */
public record GeneratedFile(String path, String content) {}
