package com.example;

import static com.example.egl.EGLConstants.EGL_CONTEXT_MAJOR_VERSION;
import static com.example.egl.EGLConstants.EGL_NONE;
import static com.example.egl.EGLConstants.EGL_OPENGL_ES_API;
import static com.example.egl.MESAPlatformSurfacelessConstants.EGL_PLATFORM_SURFACELESS_MESA;
import static java.lang.foreign.MemorySegment.NULL;

import com.example.egl.DebugEGL;
import com.example.egl.NativeEGL;
import java.lang.foreign.MemorySegment;

/** An OpenGL ES context without a window, current on the thread that creates it. */
final class Headless implements AutoCloseable {
  final NativeEGL egl = new DebugEGL(NativeEGL.loader(), call -> {});
  final MemorySegment display =
      egl.eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);

  Headless() {
    egl.eglInitialize(display, NULL, NULL);
    egl.eglBindAPI(EGL_OPENGL_ES_API);
    int[] attributes = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
    egl.eglMakeCurrent(display, NULL, NULL, egl.eglCreateContext(display, NULL, NULL, attributes));
  }

  @Override
  public void close() {
    egl.eglMakeCurrent(display, NULL, NULL, NULL);
    egl.eglTerminate(display);
  }
}
