package dev.khrogen.shipped.texture;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user says of the context. An instance does not change once a validator has it. */
final class TextureSettings {
  private static final int DEFAULT_LIMIT = 1 << 16;

  /** Null for all. */
  @Nullable List<String> extensions;

  List<String> profiles = Collections.emptyList();

  /** Empty for the rules that all browsers share. */
  List<WebGLBrowser> browsers = Collections.emptyList();

  int maxSize = DEFAULT_LIMIT;
  int max3DSize = DEFAULT_LIMIT;
  int maxLayers = DEFAULT_LIMIT;
  int maxCubeSize = DEFAULT_LIMIT;

  TextureSettings copy() {
    TextureSettings copy = new TextureSettings();
    copy.extensions = extensions;
    copy.profiles = profiles;
    copy.browsers = browsers;
    copy.maxSize = maxSize;
    copy.max3DSize = max3DSize;
    copy.maxLayers = maxLayers;
    copy.maxCubeSize = maxCubeSize;
    return copy;
  }

  boolean enables(String extension) {
    if (extensions == null) {
      return true;
    }
    for (String enabled : extensions) {
      if (extension.equalsIgnoreCase(enabled)) {
        return true;
      }
    }
    return false;
  }

  int maxSize(int target) {
    if (target == TextureChecker.CUBE_MAP || TextureChecker.isFace(target)) {
      return maxCubeSize;
    }
    return target == TextureChecker.TEXTURE_3D ? max3DSize : maxSize;
  }

  int maxDepth(int target, int level) {
    return target == TextureChecker.TEXTURE_3D ? max3DSize >> level : maxLayers;
  }
}
