package dev.khrogen.read.c;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The C types that registries use without defining them, as 64-bit systems have them. GL's own
 * types are here for glx.xml, wgl.xml and text specifications, which come without gl.xml.
 */
public final class PlatformTypes {
  private static final TypeRef ADDRESS = new TypeRef.Pointer(TypeRef.Builtin.UNDEFINED, false);
  private static final Map<String, TypeRef> TYPES = new HashMap<>();

  static {
    define(TypeRef.Builtin.UNDEFINED, "GLvoid VOID");
    define(TypeRef.Builtin.BOOLEAN, "GLboolean");
    define(TypeRef.Builtin.BYTE, "char GLchar GLcharARB CHAR GLbyte khronos_int8_t");
    define(TypeRef.Builtin.OCTET, "unsigned_char GLubyte khronos_uint8_t");
    define(TypeRef.Builtin.SHORT, "short GLshort khronos_int16_t");
    define(
        TypeRef.Builtin.UNSIGNED_SHORT,
        "unsigned_short GLushort GLhalf GLhalfARB GLhalfNV USHORT khronos_uint16_t");
    define(
        TypeRef.Builtin.LONG,
        "int GLint GLsizei GLfixed GLclampx EGLint int32_t khronos_int32_t Bool Status BOOL INT"
            + " INT32 VLNode VLPath EGLNativeFileDescriptorKHR");
    define(
        TypeRef.Builtin.UNSIGNED_LONG,
        "unsigned unsigned_int GLuint GLenum GLbitfield GLhandleARB EGLenum EGLBoolean uint32_t"
            + " khronos_uint32_t UINT DWORD COLORREF");
    define(
        TypeRef.Builtin.LONG_LONG,
        "long GLintptr GLintptrARB GLsizeiptr GLsizeiptrARB GLint64 GLint64EXT GLvdpauSurfaceNV"
            + " EGLAttrib EGLAttribKHR intptr_t ptrdiff_t int64_t INT64 khronos_intptr_t"
            + " khronos_ssize_t khronos_int64_t khronos_stime_nanoseconds_t");
    define(
        TypeRef.Builtin.UNSIGNED_LONG_LONG,
        "unsigned_long GLuint64 GLuint64EXT EGLuint64KHR EGLTimeKHR size_t uint64_t"
            + " khronos_uint64_t khronos_utime_nanoseconds_t XID Colormap Font Pixmap Window"
            + " GLXDrawable GLXPixmap GLXWindow GLXPbuffer");
    define(TypeRef.Builtin.FLOAT, "float GLfloat GLclampf FLOAT khronos_float_t");
    define(TypeRef.Builtin.DOUBLE, "double GLdouble GLclampd");
    define(
        ADDRESS,
        "GLsync GLeglImageOES GLeglClientBufferEXT GLDEBUGPROC GLDEBUGPROCARB GLDEBUGPROCKHR"
            + " GLDEBUGPROCAMD GLVULKANPROCNV EGLDisplay EGLConfig EGLContext EGLSurface EGLImage"
            + " EGLImageKHR EGLSync EGLSyncKHR EGLStreamKHR EGLDeviceEXT EGLClientBuffer"
            + " EGLNativeDisplayType EGLNativePixmapType EGLNativeWindowType GLXContext GLXFBConfig"
            + " DMbuffer VLServer HANDLE HDC HGLRC HENHMETAFILE PROC LPVOID LPGLYPHMETRICSFLOAT");
    define(new TypeRef.Pointer(new TypeRef.Named("CHAR"), true), "LPCSTR");
  }

  private PlatformTypes() {}

  private static void define(TypeRef type, String names) {
    Stream.of(names.split(" ")).forEach(name -> TYPES.put(name, type));
  }

  /** Returns whether a type is among these. */
  public static boolean has(String name) {
    return TYPES.containsKey(name);
  }

  /** Returns a typedef for each. */
  public static List<TypeDefinition> definitions() {
    return new TreeMap<>(TYPES)
        .entrySet().stream()
            .<TypeDefinition>map(
                entry ->
                    new TypeDefinition.Typedef(entry.getKey(), entry.getValue(), Location.NONE))
            .toList();
  }
}
