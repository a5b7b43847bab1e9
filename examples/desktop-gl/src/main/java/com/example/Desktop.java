package com.example;

import static com.example.egl.EGLConstants.EGL_CONTEXT_MAJOR_VERSION;
import static com.example.egl.EGLConstants.EGL_CONTEXT_MINOR_VERSION;
import static com.example.egl.EGLConstants.EGL_CONTEXT_OPENGL_PROFILE_MASK;
import static com.example.egl.EGLConstants.EGL_NONE;
import static com.example.egl.EGLConstants.EGL_OPENGL_API;
import static com.example.egl.MESAPlatformSurfacelessConstants.EGL_PLATFORM_SURFACELESS_MESA;
import static com.example.gl.GLConstants.GL_COLOR_ATTACHMENT0;
import static com.example.gl.GLConstants.GL_FRAMEBUFFER;
import static com.example.gl.GLConstants.GL_RENDERBUFFER;
import static com.example.gl.GLConstants.GL_RGBA;
import static com.example.gl.GLConstants.GL_RGBA8;
import static com.example.gl.GLConstants.GL_UNSIGNED_INT_8_8_8_8;
import static java.lang.foreign.MemorySegment.NULL;

import com.example.egl.DebugEGL;
import com.example.egl.NativeEGL;
import com.example.gl.DebugGL;
import com.example.gl.NativeGL;
import java.lang.foreign.MemorySegment;

/** A desktop context that draws into one pixel, current on the thread that creates it. */
final class Desktop implements AutoCloseable {
  final NativeGL gl = new NativeGL();
  final NativeGL debug = new DebugGL(NativeGL.loader(), call -> {});
  private final NativeEGL egl = new DebugEGL(NativeEGL.loader(), call -> {});
  private final MemorySegment display =
      egl.eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);

  Desktop(int profile) {
    egl.eglInitialize(display, NULL, NULL);
    egl.eglBindAPI(EGL_OPENGL_API);
    int[] attributes = {
      EGL_CONTEXT_MAJOR_VERSION,
      4,
      EGL_CONTEXT_MINOR_VERSION,
      3,
      EGL_CONTEXT_OPENGL_PROFILE_MASK,
      profile,
      EGL_NONE
    };
    egl.eglMakeCurrent(display, NULL, NULL, egl.eglCreateContext(display, NULL, NULL, attributes));
    int color = gl.glGenRenderbuffers();
    gl.glBindRenderbuffer(GL_RENDERBUFFER, color);
    gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, gl.glGenFramebuffers());
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    gl.glViewport(0, 0, 1, 1);
  }

  /** Returns the pixel as 0xRRGGBBAA. */
  int pixel() {
    int[] pixel = new int[1];
    debug.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixel);
    return pixel[0];
  }

  @Override
  public void close() {
    egl.eglMakeCurrent(display, NULL, NULL, NULL);
    egl.eglTerminate(display);
  }
}
