package dev.khrogen.model.texture;

/**
 * The arguments that give an uncompressed format. Where a call has no format and type, they are 0.
 */
public record PixelFormat(int internal, int format, int type) {}
