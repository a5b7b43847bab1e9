/**
 * WebGL and its extensions as typed interfaces and constants.
 *
 * <p>{@link dev.khrogen.webgl.WebGLExtension} lists the extensions, and leads to each one's
 * interface.
 */
package dev.khrogen.webgl;
