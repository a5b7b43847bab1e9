package dev.khrogen.report.texture;

import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.shipped.texture.TextureValidator;
import dev.khrogen.shipped.texture.TextureWording;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes the calls by which one browser would get a texture, on the validator. */
record Uploads(TextureValidator validator, boolean webgl2, Encoding.Compressed encoding) {
  private static final int TEXTURE_2D = 0x0DE1;
  private static final int TEXTURE_3D = 0x806F;
  private static final int TEXTURE_2D_ARRAY = 0x8C1A;
  private static final int CUBE_MAP = 0x8513;
  private static final int FIRST_FACE = 0x8515;

  /** A refused call, which is put into words only if that is wanted. */
  record Refusal(String call, boolean byStorage, Supplier<String> rule) {
    String describe() {
      return call + ": " + rule.get();
    }
  }

  /** Returns the first call that fails, level by level and then by texStorage. */
  Optional<Refusal> refusal(Dimensions size) {
    return byLevel(size).or(() -> webgl2 ? byStorage(size) : Optional.empty());
  }

  private Optional<Refusal> byLevel(Dimensions size) {
    int target = size.faces() > 1 ? FIRST_FACE : target(size);
    for (int index = 0; index < size.usableLevels(); index++) {
      int level = index;
      int width = size.level(level).width();
      int height = size.level(level).height();
      int depth = size.layers() * size.level(level).depth();
      long bytes = encoding.bytes(width, height).orElseThrow().longValue() * depth;
      if (isLayered(size)
          ? validator.texImage3D(target, format(), level, width, height, depth, bytes) != 0
          : validator.texImage2D(target, format(), level, width, height, bytes) != 0) {
        return Optional.of(
            new Refusal(
                "level " + level,
                false,
                () -> TextureWording.ruleOfLevel(validator, target, format(), size, level, bytes)));
      }
    }
    return Optional.empty();
  }

  private Optional<Refusal> byStorage(Dimensions size) {
    String rule = TextureWording.ruleOfStorage(validator, target(size), format(), size);
    return rule.isEmpty()
        ? Optional.empty()
        : Optional.of(new Refusal("texStorage", true, () -> rule));
  }

  private int format() {
    return (int) encoding.format().token().value();
  }

  private static boolean isLayered(Dimensions size) {
    return size.depth() > 1 || size.layers() > 1;
  }

  private static int target(Dimensions size) {
    if (size.depth() > 1) {
      return TEXTURE_3D;
    }
    if (size.layers() > 1) {
      return TEXTURE_2D_ARRAY;
    }
    return size.faces() > 1 ? CUBE_MAP : TEXTURE_2D;
  }
}
