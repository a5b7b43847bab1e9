package com.example;

import static dev.khrogen.webgl.WebGL1Constants.FRAGMENT_SHADER;
import static dev.khrogen.webgl.WebGL1Constants.NEAREST;
import static dev.khrogen.webgl.WebGL1Constants.POINTS;
import static dev.khrogen.webgl.WebGL1Constants.TEXTURE_2D;
import static dev.khrogen.webgl.WebGL1Constants.TEXTURE_MIN_FILTER;
import static dev.khrogen.webgl.WebGL1Constants.VERTEX_SHADER;

import dev.khrogen.webgl.CompressedFormat;
import dev.khrogen.webgl.TextureValidator;
import dev.khrogen.webgl.WebGLCompressedTextureS3tc;
import dev.khrogen.webgl.WebGLExtension;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.typedarrays.Uint16Array;
import org.teavm.jso.webgl.WebGLContextAttributes;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLRenderingContext;
import org.teavm.jso.webgl.WebGLShader;

/** Lists the browser's extensions, and draws a DXT1 texture after validating it. */
public final class Page {
  private static final CompressedFormat FORMAT = CompressedFormat.COMPRESSED_RGB_S3TC_DXT1_EXT;
  private static final int SIZE = 32;

  private Page() {}

  public static void main(String[] args) {
    HTMLCanvasElement canvas = (HTMLCanvasElement) HTMLDocument.current().getElementById("canvas");
    WebGLContextAttributes attributes = WebGLContextAttributes.create();
    attributes.setPreserveDrawingBuffer(true);
    WebGLRenderingContext gl = (WebGLRenderingContext) canvas.getContext("webgl2", attributes);
    for (String name : gl.getSupportedExtensionArray()) {
      add(
          "extensions",
          "li",
          name + WebGLExtension.byName(name).map(e -> " (" + e.status() + ")").orElse(""));
    }
    if (WebGLCompressedTextureS3tc.get(gl) == null) {
      add("log", "p", "This browser has no S3TC.");
      return;
    }

    TextureValidator validator =
        TextureValidator.webgl2().portable().withExtensions(WebGLCompressedTextureS3tc.NAME);
    Uint16Array blocks = gradient();
    add(
        "log",
        "p",
        "At 30x30: "
            + validator.explainTexImage2D(FORMAT.value(), 0, 30, 30, blocks.getByteLength()));
    if (validator.texImage2D(FORMAT.value(), 0, SIZE, SIZE, blocks.getByteLength()) == 0) {
      gl.bindTexture(TEXTURE_2D, gl.createTexture());
      gl.compressedTexImage2D(TEXTURE_2D, 0, FORMAT.value(), SIZE, SIZE, 0, blocks);
      gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST);
      draw(gl);
      add("log", "p", "At 32x32: valid, and getError() gives " + gl.getError() + ".");
    }
  }

  /** A DXT1 block is four shorts; with all indices zero it shows the color in its first. */
  private static Uint16Array gradient() {
    int across = SIZE / FORMAT.blockWidth();
    Uint16Array blocks = new Uint16Array((int) FORMAT.byteLength(SIZE, SIZE) / 2);
    for (int i = 0; i < across * across; i++) {
      blocks.set(i * 4, (i % across * 4) << 11 | (i / across * 8) << 5 | 20);
    }
    return blocks;
  }

  private static void draw(WebGLRenderingContext gl) {
    WebGLProgram program = gl.createProgram();
    attach(
        gl,
        program,
        VERTEX_SHADER,
        "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 160.; }");
    attach(
        gl,
        program,
        FRAGMENT_SHADER,
        "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, gl_PointCoord); }");
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.drawArrays(POINTS, 0, 1);
  }

  private static void attach(
      WebGLRenderingContext gl, WebGLProgram program, int type, String source) {
    WebGLShader shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }

  private static void add(String parent, String tag, String text) {
    HTMLDocument document = HTMLDocument.current();
    document.getElementById(parent).appendChild(document.createElement(tag).withText(text));
  }
}
