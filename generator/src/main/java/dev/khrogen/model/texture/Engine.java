package dev.khrogen.model.texture;

/** A browser that errata can name. */
public enum Engine {
  CHROMIUM("Chromium"),
  FIREFOX("Firefox"),
  WEBKIT("WebKit");

  private final String title;

  Engine(String title) {
    this.title = title;
  }

  /** Returns the name as its makers write it. */
  public String title() {
    return title;
  }
}
