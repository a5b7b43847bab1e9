package com.example;

import static dev.khrogen.webgl.WebGL2Constants.ARRAY_BUFFER;
import static dev.khrogen.webgl.WebGL2Constants.COLOR_BUFFER_BIT;
import static dev.khrogen.webgl.WebGL2Constants.COMPILE_STATUS;
import static dev.khrogen.webgl.WebGL2Constants.FLOAT;
import static dev.khrogen.webgl.WebGL2Constants.FRAGMENT_SHADER;
import static dev.khrogen.webgl.WebGL2Constants.MAX_TEXTURE_SIZE;
import static dev.khrogen.webgl.WebGL2Constants.NEAREST;
import static dev.khrogen.webgl.WebGL2Constants.STATIC_DRAW;
import static dev.khrogen.webgl.WebGL2Constants.TEXTURE_2D;
import static dev.khrogen.webgl.WebGL2Constants.TEXTURE_MAG_FILTER;
import static dev.khrogen.webgl.WebGL2Constants.TEXTURE_MIN_FILTER;
import static dev.khrogen.webgl.WebGL2Constants.TRIANGLE_STRIP;
import static dev.khrogen.webgl.WebGL2Constants.VERTEX_SHADER;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.dom.client.Document;
import dev.khrogen.webgl.CompressedFormat;
import dev.khrogen.webgl.Float32Array;
import dev.khrogen.webgl.TextureValidator;
import dev.khrogen.webgl.Uint16Array;
import dev.khrogen.webgl.WebGL2RenderingContext;
import dev.khrogen.webgl.WebGLCompressedTextureS3tc;
import dev.khrogen.webgl.WebGLContextAttributes;
import dev.khrogen.webgl.WebGLProgram;
import dev.khrogen.webgl.WebGLShader;

/** Draws 32 instances of a tile with a compressed texture. */
public final class Scene implements EntryPoint {
  private static final CompressedFormat FORMAT = CompressedFormat.COMPRESSED_RGB_S3TC_DXT1_EXT;
  private static final int SIZE = 16;
  private static final int TILES = 32;
  private static final String VERTEX =
      """
      #version 300 es
      in vec2 corner;
      out vec2 uv;
      void main() {
        float turn = float(gl_InstanceID) * .1, c = cos(turn), s = sin(turn);
        vec2 cell = vec2(gl_InstanceID % 8, 3 - gl_InstanceID / 8) + .5;
        gl_Position = vec4((cell + mat2(c, s, -s, c) * corner * .35) / vec2(4, 2) - 1., 0, 1);
        uv = corner * vec2(.5, -.5) + .5;
      }\
      """;
  private static final String FRAGMENT =
      """
      #version 300 es
      precision mediump float;
      uniform sampler2D tile;
      in vec2 uv;
      out vec4 color;
      void main() { color = texture(tile, uv); }\
      """;

  @Override
  public void onModuleLoad() {
    String outcome;
    try {
      outcome = draw();
    } catch (RuntimeException e) {
      outcome = "Nothing is drawn: " + e.getMessage();
    }
    Document.get().getElementById("log").setInnerText(outcome);
  }

  private static String draw() {
    WebGLContextAttributes attributes = WebGLContextAttributes.create();
    attributes.setPreserveDrawingBuffer(true);
    WebGL2RenderingContext gl =
        WebGL2RenderingContext.require(Document.get().getElementById("canvas"), attributes);
    uploadTile(gl);

    WebGLProgram program = gl.createProgram();
    attach(gl, program, VERTEX_SHADER, VERTEX);
    attach(gl, program, FRAGMENT_SHADER, FRAGMENT);
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(
        ARRAY_BUFFER, new Float32Array(new float[] {-1, -1, 1, -1, -1, 1, 1, 1}), STATIC_DRAW);
    int corner = gl.getAttribLocation(program, "corner");
    gl.vertexAttribPointer(corner, 2, FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(corner);

    gl.clearColor(0.1f, 0.1f, 0.2f, 1);
    gl.clear(COLOR_BUFFER_BIT);
    gl.drawArraysInstanced(TRIANGLE_STRIP, 0, 4, TILES);
    return TILES + " instances of a " + FORMAT + " tile; getError() gives " + gl.getError() + ".";
  }

  private static void uploadTile(WebGL2RenderingContext gl) {
    WebGLCompressedTextureS3tc.require(gl);
    // A DXT1 block is four shorts; with all indices zero it shows the color in its first.
    Uint16Array blocks = new Uint16Array((int) FORMAT.byteLength(SIZE, SIZE) / 2);
    for (int i = 0; i < blocks.getLength() / 4; i++) {
      blocks.setAt(i * 4, (i % 4 * 10) << 11 | (i / 4 * 20) << 5 | 24);
    }
    String problem =
        TextureValidator.webgl2()
            .portable()
            .withLimits(gl.getParameterAsInt(MAX_TEXTURE_SIZE), 1, 1)
            .explainTexImage2D(FORMAT.value(), 0, SIZE, SIZE, blocks.getByteLength());
    if (!problem.isEmpty()) {
      throw new IllegalArgumentException(problem);
    }
    gl.bindTexture(TEXTURE_2D, gl.createTexture());
    gl.compressedTexImage2D(TEXTURE_2D, 0, FORMAT.value(), SIZE, SIZE, 0, blocks);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST);
    gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST);
  }

  private static void attach(
      WebGL2RenderingContext gl, WebGLProgram program, int type, String source) {
    WebGLShader shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameterAsBoolean(shader, COMPILE_STATUS)) {
      throw new IllegalStateException(gl.getShaderInfoLog(shader));
    }
    gl.attachShader(program, shader);
  }
}
