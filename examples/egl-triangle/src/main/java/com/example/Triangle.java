package com.example;

import static com.example.gles.GLESConstants.GL_COLOR_ATTACHMENT0;
import static com.example.gles.GLESConstants.GL_COLOR_BUFFER_BIT;
import static com.example.gles.GLESConstants.GL_COMPILE_STATUS;
import static com.example.gles.GLESConstants.GL_COMPRESSED_RGB8_ETC2;
import static com.example.gles.GLESConstants.GL_FRAGMENT_SHADER;
import static com.example.gles.GLESConstants.GL_FRAMEBUFFER;
import static com.example.gles.GLESConstants.GL_NEAREST;
import static com.example.gles.GLESConstants.GL_RENDERBUFFER;
import static com.example.gles.GLESConstants.GL_RGBA;
import static com.example.gles.GLESConstants.GL_RGBA8;
import static com.example.gles.GLESConstants.GL_TEXTURE_2D;
import static com.example.gles.GLESConstants.GL_TEXTURE_MIN_FILTER;
import static com.example.gles.GLESConstants.GL_TRIANGLES;
import static com.example.gles.GLESConstants.GL_UNSIGNED_BYTE;
import static com.example.gles.GLESConstants.GL_VERTEX_SHADER;

import com.example.gles.GLES;

/** Draws a triangle, textured with one ETC2 block, over the lower left half of a blue square. */
final class Triangle {
  static final int SIZE = 8;
  private static final String VERSION = "#version 300 es\n";

  private Triangle() {}

  /** Returns the pixels as RGBA, the bottom row first. */
  static byte[] draw(GLES gl) {
    int color = gl.glGenRenderbuffers();
    gl.glBindRenderbuffer(GL_RENDERBUFFER, color);
    gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, gl.glGenFramebuffers());
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    gl.glViewport(0, 0, SIZE, SIZE);

    // Both halves of the block have the base color red, and each pixel adds 2 to it.
    byte[] block = {(byte) 0xFF, 0, 0, 0, 0, 0, 0, 0};
    gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 4, 0, block);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);

    int program = gl.glCreateProgram();
    attach(
        gl,
        program,
        GL_VERTEX_SHADER,
        "void main() { gl_Position = vec4(gl_VertexID == 1 ? 1 : -1, gl_VertexID == 2 ? 1 : -1,"
            + " 0, 1); }");
    attach(
        gl,
        program,
        GL_FRAGMENT_SHADER,
        "uniform sampler2D t; out lowp vec4 c; void main() { c = texture(t, vec2(.5)); }");
    gl.glLinkProgram(program);
    gl.glUseProgram(program);
    gl.glClearColor(0, 0, 1, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);

    byte[] pixels = new byte[SIZE * SIZE * 4];
    gl.glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels;
  }

  private static void attach(GLES gl, int program, int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, VERSION, source);
    gl.glCompileShader(shader);
    if (gl.glGetShaderi(shader, GL_COMPILE_STATUS) == 0) {
      throw new IllegalStateException(gl.glGetShaderInfoLog(shader));
    }
    gl.glAttachShader(program, shader);
  }
}
