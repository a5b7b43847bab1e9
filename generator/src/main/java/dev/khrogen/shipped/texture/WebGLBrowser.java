package dev.khrogen.shipped.texture;

/** A browser whose rules for compressed textures were measured. */
public enum WebGLBrowser {
  /** Chromium, on which Chrome and Edge are built. */
  CHROMIUM("Chromium"),
  /** Firefox. */
  FIREFOX("Firefox"),
  /** WebKit as WebKitGTK has it. Safari was not measured. */
  WEBKIT("WebKit");

  final String title;

  WebGLBrowser(String title) {
    this.title = title;
  }
}
