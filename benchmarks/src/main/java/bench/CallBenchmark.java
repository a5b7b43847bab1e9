package bench;

import bench.gles.GLESConstants;
import bench.gles.NativeGLES;
import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Cheap functions, called through generated code and through LWJGL on the same context. */
@State(Scope.Thread)
public class CallBenchmark {
  private final float[] matrix = new float[16];
  private final int[] viewport = new int[4];
  private final int[] texels = new int[16];
  private NativeGLES gl;
  private int location;

  @Setup
  public void useProgram() {
    gl = Context.makeCurrent();
    GLES.createCapabilities();
    int program =
        gl.glCreateShaderProgramv(
            GLESConstants.GL_VERTEX_SHADER,
            "#version 310 es\nuniform mat4 m; void main() { gl_Position = m[0]; }");
    gl.glUseProgram(program);
    gl.glBindTexture(GLES20.GL_TEXTURE_2D, gl.glGenTextures());
    gl.glTexStorage2D(GLES20.GL_TEXTURE_2D, 1, GLESConstants.GL_RGBA8, 4, 4);
    location = gl.glGetUniformLocation(program, "m");
    if (location < 0) {
      throw new IllegalStateException(gl.glGetProgramInfoLog(program));
    }
  }

  @Benchmark
  public boolean isEnabled() {
    return gl.glIsEnabled(GLESConstants.GL_BLEND);
  }

  @Benchmark
  public boolean isEnabledLwjgl() {
    return GLES20.glIsEnabled(GLES20.GL_BLEND);
  }

  @Benchmark
  public int getInteger() {
    return gl.glGetInteger(GLESConstants.GL_CURRENT_PROGRAM);
  }

  @Benchmark
  public int getIntegerLwjgl() {
    return GLES20.glGetInteger(GLES20.GL_CURRENT_PROGRAM);
  }

  @Benchmark
  public void getIntegerv() {
    gl.glGetIntegerv(GLES20.GL_VIEWPORT, viewport);
  }

  @Benchmark
  public void getIntegervLwjgl() {
    GLES20.glGetIntegerv(GLES20.GL_VIEWPORT, viewport);
  }

  @Benchmark
  public void texSubImage() {
    gl.glTexSubImage2D(
        GLES20.GL_TEXTURE_2D, 0, 0, 0, 4, 4, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_BYTE, texels);
  }

  @Benchmark
  public void texSubImageLwjgl() {
    GLES20.glTexSubImage2D(
        GLES20.GL_TEXTURE_2D, 0, 0, 0, 4, 4, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_BYTE, texels);
  }

  @Benchmark
  public void uniformMatrix() {
    gl.glUniformMatrix4fv(location, false, matrix);
  }

  @Benchmark
  public void uniformMatrixLwjgl() {
    GLES20.glUniformMatrix4fv(location, false, matrix);
  }
}
