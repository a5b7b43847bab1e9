package bench;

import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;
import org.lwjgl.system.JNI;

/** What {@link Context} does, with LWJGL. */
public final class LwjglContext {
  private static final int SURFACELESS = 0x31DD;

  private LwjglContext() {}

  public static void main(String[] arguments) {
    // LWJGL's own methods refuse the null display and configuration that this platform takes.
    long display = JNI.callPPP(SURFACELESS, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplay);
    EGL10.eglInitialize(display, new int[1], new int[1]);
    int[] attributes = {EGL15.EGL_CONTEXT_MAJOR_VERSION, 3, EGL10.EGL_NONE};
    long context =
        JNI.callPPPPP(display, 0L, 0L, attributes, EGL.getCapabilities().eglCreateContext);
    EGL10.eglMakeCurrent(display, 0, 0, context);
    GLES.createCapabilities();
    GLES20.glBindBuffer(GLES20.GL_ARRAY_BUFFER, GLES20.glGenBuffers());
    GLES20.glBufferData(GLES20.GL_ARRAY_BUFFER, new float[6], GLES20.GL_STATIC_DRAW);
    GLES20.glClearColor(0, 0, 1, 1);
    System.out.println(GLES20.glGetString(GLES20.GL_VERSION));
    System.exit(GLES20.glGetError());
  }
}
