/**
 * The WebGL extensions as typed interfaces and constants.
 *
 * <p>{@link dev.khrogen.webgl.WebGLExtension} lists them, and leads to each one's interface.
 */
package dev.khrogen.webgl;
