package bench;

import static java.lang.foreign.MemorySegment.NULL;

import bench.egl.EGLConstants;
import bench.egl.MESAPlatformSurfacelessConstants;
import bench.egl.NativeEGL;
import bench.gles.GLESConstants;
import bench.gles.NativeGLES;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One cheap function, called through generated code and through LWJGL on the same context. */
@State(Scope.Thread)
public class CallBenchmark {
  private NativeGLES gl;

  @Setup
  public void makeCurrent() {
    NativeEGL egl = new NativeEGL(NativeEGL.library("libEGL.so.1"));
    MemorySegment display =
        egl.eglGetPlatformDisplay(
            MESAPlatformSurfacelessConstants.EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    egl.eglInitialize(display, NULL, NULL);
    MemorySegment attributes =
        Arena.ofAuto()
            .allocateFrom(
                ValueLayout.JAVA_INT,
                EGLConstants.EGL_CONTEXT_MAJOR_VERSION,
                3,
                EGLConstants.EGL_NONE);
    egl.eglMakeCurrent(display, NULL, NULL, egl.eglCreateContext(display, NULL, NULL, attributes));
    gl = new NativeGLES(egl::eglGetProcAddress);
    GLES.createCapabilities();
  }

  @Benchmark
  public boolean generated() {
    return gl.glIsEnabled(GLESConstants.GL_BLEND);
  }

  @Benchmark
  public boolean lwjgl() {
    return GLES20.glIsEnabled(GLES20.GL_BLEND);
  }
}
