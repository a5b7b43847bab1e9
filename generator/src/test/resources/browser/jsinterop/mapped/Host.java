package app;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.dom.client.Document;
import com.google.gwt.typedarrays.client.Uint8ArrayNative;
import dev.khrogen.webgl.WebGL2Constants;
import dev.khrogen.webgl.WebGL2RenderingContext;
import dev.khrogen.webgl.WebGLCalls;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** Uses the generated WebGL 2 context with the classes of other libraries. */
public final class Host implements EntryPoint {
  /** A type as libGDX declares them. */
  public static class Context extends JavaScriptObject {
    protected Context() {}
  }

  /** A type as Elemental2 declares them. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "WebGLTexture")
  public static class Texture {}

  @JsMethod(namespace = JsPackage.GLOBAL)
  private static native void report(String text);

  @Override
  public void onModuleLoad() {
    WebGL2RenderingContext gl =
        WebGL2RenderingContext.require(Document.get().createCanvasElement());
    Texture texture = gl.createTexture();
    int rgba = WebGL2Constants.RGBA;
    gl.bindTexture(WebGL2Constants.TEXTURE_2D, texture);
    gl.texImage2D(
        WebGL2Constants.TEXTURE_2D,
        0,
        rgba,
        1,
        1,
        0,
        rgba,
        WebGL2Constants.UNSIGNED_BYTE,
        Uint8ArrayNative.create(4));
    report(
        (WebGLCalls.getParameterAsWebGLTexture(gl, WebGL2Constants.TEXTURE_BINDING_2D) == texture)
            + " "
            + gl.getError());
  }
}
