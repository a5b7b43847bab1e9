package dev.khrogen.read.c;

import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.type.Literal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The types that registries take from C and from the headers of platforms, as 64-bit systems have
 * them. GL's own are here for glx.xml, wgl.xml and text specifications, which come without gl.xml,
 * and those for truth values because C cannot tell them from numbers.
 */
public final class PlatformTypes {
  /** All of them. They outrank what a registry defines, which may depend on the system. */
  public static final Types ALL = table();

  private PlatformTypes() {}

  /** Returns whether a type is among these. */
  public static boolean has(String name) {
    return ALL.byName().containsKey(name);
  }

  /**
   * Returns the type of a macro of gl.xml, which is 64 bits wide if it must be or is said to be.
   */
  public static CType ofMacro(Literal value, boolean wide) {
    if (value instanceof Literal.Integral) {
      return CType.named(wide || !Primitive.INT32.holds(value) ? "GLuint64" : "int");
    }
    return value instanceof Literal.Text ? CType.Pointer.STRING : CType.named("double");
  }

  private static Types table() {
    Map<String, Definition> types = new HashMap<>();
    for (Primitive primitive : Primitive.values()) {
      for (String name : namesOf(primitive).split(", ", -1)) {
        types.put(name, new Definition.Scalar(name, primitive));
      }
    }
    String addresses =
        "GLsync, GLeglImageOES, GLeglClientBufferEXT, GLDEBUGPROC, GLDEBUGPROCARB, GLDEBUGPROCKHR,"
            + " GLDEBUGPROCAMD, GLVULKANPROCNV, EGLDisplay, EGLConfig, EGLContext, EGLSurface,"
            + " EGLImage, EGLImageKHR, EGLSync, EGLSyncKHR, EGLStreamKHR, EGLDeviceEXT,"
            + " EGLClientBuffer, EGLNativeDisplayType, EGLNativePixmapType, EGLNativeWindowType,"
            + " GLXContext, GLXFBConfig, DMbuffer, VLServer, HANDLE, HDC, HGLRC, HENHMETAFILE,"
            + " HINSTANCE, HWND, HMONITOR, PROC, LPVOID, LPCWSTR, LPGLYPHMETRICSFLOAT,"
            + " NvSciSyncAttrList, NvSciSyncObj, NvSciBufAttrList, NvSciBufObj";
    for (String name : addresses.split(", ", -1)) {
      types.put(name, new Definition.Typedef(name, CType.Pointer.ANY, Optional.empty()));
    }
    CType text = new CType.Pointer(new CType.Named("CHAR", true), false);
    types.put("LPCSTR", new Definition.Typedef("LPCSTR", text, Optional.empty()));
    return new Types(types);
  }

  private static String namesOf(Primitive primitive) {
    return switch (primitive) {
      case VOID -> "void, GLvoid, VOID";
      case BOOL8 -> "GLboolean";
      case BOOL32 -> "VkBool32, XrBool32, cl_bool";
      case CHAR -> "char, GLchar, GLcharARB, CHAR";
      case INT8 -> "int8_t, GLbyte, khronos_int8_t, cl_char";
      case UINT8 -> "unsigned char, uint8_t, GLubyte, khronos_uint8_t, cl_uchar";
      case INT16 -> "short, int16_t, GLshort, khronos_int16_t, cl_short";
      case UINT16 ->
          "unsigned short, uint16_t, GLushort, GLhalf, GLhalfARB, GLhalfNV, USHORT,"
              + " khronos_uint16_t, cl_ushort, cl_half";
      case INT32 ->
          "int, int32_t, GLint, GLsizei, GLfixed, GLclampx, EGLint, khronos_int32_t, Bool, Status,"
              + " BOOL, INT, INT32, VLNode, VLPath, EGLNativeFileDescriptorKHR, cl_int";
      case UINT32 ->
          "unsigned, unsigned int, uint32_t, GLuint, GLenum, GLbitfield, GLhandleARB, EGLenum,"
              + " EGLBoolean, khronos_uint32_t, UINT, DWORD, COLORREF, xcb_visualid_t,"
              + " xcb_window_t, zx_handle_t, GgpStreamDescriptor, cl_uint";
      case INT64 ->
          "long, int64_t, intptr_t, ptrdiff_t, GLintptr, GLintptrARB, GLsizeiptr, GLsizeiptrARB,"
              + " GLint64, GLint64EXT, GLvdpauSurfaceNV, EGLAttrib, EGLAttribKHR, INT64,"
              + " khronos_intptr_t, khronos_ssize_t, khronos_int64_t, khronos_stime_nanoseconds_t,"
              + " cl_long";
      case UINT64 ->
          "unsigned long, uint64_t, size_t, GLuint64, GLuint64EXT, EGLuint64KHR, EGLTimeKHR,"
              + " khronos_uint64_t, khronos_utime_nanoseconds_t, XID, Colormap, Font, Pixmap,"
              + " Window, VisualID, RROutput, GLXDrawable, GLXPixmap, GLXWindow, GLXPbuffer,"
              + " GgpFrameToken, uintptr_t, cl_ulong";
      case FLOAT -> "float, GLfloat, GLclampf, FLOAT, khronos_float_t, cl_float";
      case DOUBLE -> "double, GLdouble, GLclampd, cl_double";
    };
  }
}
