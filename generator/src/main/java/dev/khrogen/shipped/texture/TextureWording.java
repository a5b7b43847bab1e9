package dev.khrogen.shipped.texture;

import dev.khrogen.model.asset.Dimensions;
import java.util.List;

/**
 * Gives the generator's reports the parts of an explanation. It is not copied into generated code,
 * which so gains no public member.
 */
public final class TextureWording {
  private TextureWording() {}

  /** Returns the rule that the upload of one level breaks; empty if there is none. */
  public static String ruleOfLevel(
      TextureValidator validator,
      int target,
      int format,
      Dimensions size,
      int level,
      long byteLength) {
    Dimensions image = size.level(level);
    TextureCall call = isLayered(target) ? TextureCall.IMAGE_3D : TextureCall.IMAGE_2D;
    return validator
        .explanation(
            TextureArguments.of(call, target, format)
                .level(level)
                .size(image.width(), image.height(), size.layers() * image.depth())
                .byteLength(byteLength))
        .rule();
  }

  /** Returns the rule that texStorage breaks; empty if there is none. */
  public static String ruleOfStorage(
      TextureValidator validator, int target, int format, Dimensions size) {
    TextureCall call = isLayered(target) ? TextureCall.STORAGE_3D : TextureCall.STORAGE_2D;
    return validator
        .explanation(
            TextureArguments.of(call, target, format)
                .levels(size.usableLevels())
                .size(size.width(), size.height(), size.layers() * size.depth()))
        .rule();
  }

  /** Joins at least one name, as in "Chromium, Firefox and WebKit". */
  public static String series(List<String> names) {
    return TextureExplanation.series(names);
  }

  private static boolean isLayered(int target) {
    return target == TextureChecker.TEXTURE_3D || target == TextureChecker.TEXTURE_2D_ARRAY;
  }
}
