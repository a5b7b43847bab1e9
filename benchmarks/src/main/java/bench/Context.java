package bench;

import static java.lang.foreign.MemorySegment.NULL;

import bench.egl.EGLConstants;
import bench.egl.MESAPlatformSurfacelessConstants;
import bench.egl.NativeEGL;
import bench.gles.GLESConstants;
import bench.gles.NativeGLES;
import java.lang.foreign.MemorySegment;

/** From the start of the JVM to the first calls of OpenGL ES, with generated code. */
public final class Context {
  private Context() {}

  static NativeGLES makeCurrent() {
    NativeEGL egl = new NativeEGL();
    MemorySegment display =
        egl.eglGetPlatformDisplay(
            MESAPlatformSurfacelessConstants.EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    egl.eglInitialize(display, new int[1], new int[1]);
    int[] attributes = {EGLConstants.EGL_CONTEXT_MAJOR_VERSION, 3, EGLConstants.EGL_NONE};
    egl.eglMakeCurrent(display, NULL, NULL, egl.eglCreateContext(display, NULL, NULL, attributes));
    return new NativeGLES();
  }

  public static void main(String[] arguments) {
    NativeGLES gl = makeCurrent();
    gl.glBindBuffer(GLESConstants.GL_ARRAY_BUFFER, gl.glGenBuffers());
    gl.glBufferData(GLESConstants.GL_ARRAY_BUFFER, new float[6], GLESConstants.GL_STATIC_DRAW);
    gl.glClearColor(0, 0, 1, 1);
    System.out.println(gl.glGetStringText(GLESConstants.GL_VERSION));
    System.exit(gl.glGetError());
  }
}
