package dev.khrogen.shipped.texture;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of several faults of a call is reported, and with which code. */
final class TextureOrder {
  final TextureCall call;

  /** Null for all. */
  final @Nullable WebGLBrowser browser;

  private final TextureCheck[] checks;
  private final int[] errors = new int[TextureCheck.values().length];

  TextureOrder(@Nullable WebGLBrowser browser, TextureCall call, TextureCheck... first) {
    this.browser = browser;
    this.call = call;
    Set<TextureCheck> all = new LinkedHashSet<>();
    Collections.addAll(all, TextureCheck.WEBGL_2);
    Collections.addAll(all, first);
    Collections.addAll(all, call.first);
    Collections.addAll(all, TextureCheck.values());
    checks = all.toArray(new TextureCheck[0]);
  }

  /** Sets a code. An order does not change once its table is in use. */
  TextureOrder code(TextureCheck check, int error) {
    errors[check.index] = error;
    return this;
  }

  /** Returns the first of some faults, of which there is at least one. */
  TextureCheck first(int faults) {
    int i = 0;
    while ((checks[i].bit & faults) == 0) {
      i++;
    }
    return checks[i];
  }

  int error(TextureCheck check, TextureRules rules) {
    return errors[check.index] != 0 ? errors[check.index] : rules.error(check);
  }
}
