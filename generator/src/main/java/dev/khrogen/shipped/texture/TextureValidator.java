package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the error of a call that makes a compressed texture.
 *
 * <pre>
 * TextureValidator validator = TextureValidator.webgl2().portable();
 * if (validator.texImage2D(format, level, width, height, length) != 0) {
 *   log(validator.explainTexImage2D(format, level, width, height, length));
 * }
 * </pre>
 *
 * <p>Validators are immutable and thread-safe, and a check allocates nothing, but for one small
 * object per thread. Making a validator does, so keep it.
 */
public final class TextureValidator {
  private final TextureBrowsers checkers;
  private final @Nullable TextureShortcut[] shortcuts;

  TextureValidator(TextureTable table, TextureSettings settings) {
    checkers = new TextureBrowsers(table, settings);
    shortcuts = checkers.shortcuts();
  }

  private static final class WebGL1 {
    static final TextureValidator INSTANCE =
        new TextureValidator(TextureTables.webgl1(), new TextureSettings());
  }

  private static final class WebGL2 {
    static final TextureValidator INSTANCE =
        new TextureValidator(TextureTables.webgl2(), new TextureSettings());
  }

  private static final class Specified {
    static final TextureValidator INSTANCE =
        new TextureValidator(TextureTables.asSpecified(), new TextureSettings());
  }

  /**
   * Returns the rules that all browsers apply in WebGL 1. Some refuse more; see {@link #portable}.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator webgl1() {
    return WebGL1.INSTANCE;
  }

  /**
   * Returns the rules that all browsers apply in WebGL 2. Some refuse more; see {@link #portable}.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator webgl2() {
    return WebGL2.INSTANCE;
  }

  /**
   * Returns the rules of the registry's text to the letter, which browsers do not always follow.
   * They have no differences by browser.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator asSpecified() {
    return Specified.INSTANCE;
  }

  /**
   * Accepts only what Chromium, Firefox and WebKit all accept.
   *
   * @return a new validator
   */
  public TextureValidator portable() {
    return withBrowsers(WebGLBrowser.values());
  }

  /**
   * Accepts only what some browsers all accept. Otherwise the error is that of the first one that
   * refuses, and an explanation says what each known browser does.
   *
   * @param browsers at least one
   * @return a new validator
   */
  public TextureValidator withBrowsers(WebGLBrowser... browsers) {
    if (browsers.length == 0 || Arrays.asList(browsers).contains(null)) {
      throw new IllegalArgumentException("name at least one browser, and no null");
    }
    TextureSettings settings = checkers.settings.copy();
    settings.browsers = new ArrayList<>(Arrays.asList(browsers));
    return new TextureValidator(checkers.table, settings);
  }

  /**
   * Limits the formats to those of some extensions. Others give {@code INVALID_ENUM}.
   *
   * @param names of all the enabled extensions; those without formats do no harm
   * @return a new validator
   */
  public TextureValidator withExtensions(Collection<String> names) {
    TextureSettings settings = checkers.settings.copy();
    settings.extensions = new ArrayList<>(names);
    return new TextureValidator(checkers.table, settings);
  }

  /**
   * Limits the formats to those of some extensions. Others give {@code INVALID_ENUM}.
   *
   * @param names of all the enabled extensions; those without formats do no harm
   * @return a new validator
   */
  public TextureValidator withExtensions(String... names) {
    return withExtensions(Arrays.asList(names));
  }

  /**
   * Sets the supported profiles, of which none is assumed. ASTC's "hdr" allows {@code TEXTURE_3D}.
   *
   * @param names the result of {@code getSupportedProfiles}
   * @return a new validator
   */
  public TextureValidator withProfiles(String... names) {
    TextureSettings settings = checkers.settings.copy();
    settings.profiles = new ArrayList<>(Arrays.asList(names));
    return new TextureValidator(checkers.table, settings);
  }

  /**
   * Sets the context's limits, each of which is otherwise taken as 65536.
   *
   * @param maxSize {@code MAX_TEXTURE_SIZE}, which is taken for cube maps too
   * @param max3DSize {@code MAX_3D_TEXTURE_SIZE}
   * @param maxLayers {@code MAX_ARRAY_TEXTURE_LAYERS}
   * @return a new validator
   */
  public TextureValidator withLimits(int maxSize, int max3DSize, int maxLayers) {
    return withLimits(maxSize, max3DSize, maxLayers, maxSize);
  }

  /**
   * Sets the context's limits, with that of cube maps.
   *
   * @param maxSize {@code MAX_TEXTURE_SIZE}
   * @param max3DSize {@code MAX_3D_TEXTURE_SIZE}
   * @param maxLayers {@code MAX_ARRAY_TEXTURE_LAYERS}
   * @param maxCubeSize {@code MAX_CUBE_MAP_TEXTURE_SIZE}
   * @return a new validator
   */
  public TextureValidator withLimits(int maxSize, int max3DSize, int maxLayers, int maxCubeSize) {
    TextureSettings settings = checkers.settings.copy();
    settings.maxSize = maxSize;
    settings.max3DSize = max3DSize;
    settings.maxLayers = maxLayers;
    settings.maxCubeSize = maxCubeSize;
    return new TextureValidator(checkers.table, settings);
  }

  /**
   * Checks a call of {@code compressedTexImage2D} for {@code TEXTURE_2D}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texImage2D(int format, int level, int width, int height, long byteLength) {
    return texImage2D(TextureChecker.TEXTURE_2D, format, level, width, height, byteLength);
  }

  /**
   * Explains the result of {@link #texImage2D(int, int, int, int, long)}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage2D(int format, int level, int width, int height, long byteLength) {
    return explainTexImage2D(TextureChecker.TEXTURE_2D, format, level, width, height, byteLength);
  }

  /**
   * Checks a call of {@code compressedTexImage2D}.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texImage2D(int target, int format, int level, int width, int height, long byteLength) {
    TextureShortcut shortcut = shortcut(format);
    int error =
        shortcut == null
            ? TextureShortcut.UNKNOWN
            : shortcut.image2D(target, level, width, height, byteLength);
    if (error != TextureShortcut.UNKNOWN) {
      return error;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.IMAGE_2D, target, format)
            .level(level)
            .size(width, height, 1)
            .byteLength(byteLength));
  }

  /**
   * Explains the result of {@link #texImage2D(int, int, int, int, int, long)}.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage2D(
      int target, int format, int level, int width, int height, long byteLength) {
    return explain(
        TextureArguments.of(TextureCall.IMAGE_2D, target, format)
            .level(level)
            .size(width, height, 1)
            .byteLength(byteLength));
  }

  /**
   * Checks a call of {@code compressedTexImage2D} from an unpack buffer for {@code TEXTURE_2D}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param imageSize the number of bytes to read
   * @param offset where the data starts in the buffer
   * @param bufferSize the size of the bound {@code PIXEL_UNPACK_BUFFER}
   * @return the GL error code; 0 for none
   */
  public int texImage2DFromBuffer(
      int format, int level, int width, int height, long imageSize, long offset, long bufferSize) {
    return texImage2DFromBuffer(
        TextureChecker.TEXTURE_2D, format, level, width, height, imageSize, offset, bufferSize);
  }

  /**
   * Explains the result of {@link #texImage2DFromBuffer(int, int, int, int, long, long, long)}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param imageSize the number of bytes to read
   * @param offset where the data starts in the buffer
   * @param bufferSize the size of the bound {@code PIXEL_UNPACK_BUFFER}
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage2DFromBuffer(
      int format, int level, int width, int height, long imageSize, long offset, long bufferSize) {
    return explainTexImage2DFromBuffer(
        TextureChecker.TEXTURE_2D, format, level, width, height, imageSize, offset, bufferSize);
  }

  /**
   * Checks a call of {@code compressedTexImage2D} from an unpack buffer.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param imageSize the number of bytes to read
   * @param offset where the data starts in the buffer
   * @param bufferSize the size of the bound {@code PIXEL_UNPACK_BUFFER}
   * @return the GL error code; 0 for none
   */
  public int texImage2DFromBuffer(
      int target,
      int format,
      int level,
      int width,
      int height,
      long imageSize,
      long offset,
      long bufferSize) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null
        && shortcut.buffer2D(target, level, width, height, imageSize, offset, bufferSize)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.BUFFER_2D, target, format)
            .level(level)
            .size(width, height, 1)
            .byteLength(imageSize)
            .buffer(offset, bufferSize));
  }

  /**
   * Explains the result of {@link #texImage2DFromBuffer(int, int, int, int, int, long, long,
   * long)}.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param imageSize the number of bytes to read
   * @param offset where the data starts in the buffer
   * @param bufferSize the size of the bound {@code PIXEL_UNPACK_BUFFER}
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage2DFromBuffer(
      int target,
      int format,
      int level,
      int width,
      int height,
      long imageSize,
      long offset,
      long bufferSize) {
    return explain(
        TextureArguments.of(TextureCall.BUFFER_2D, target, format)
            .level(level)
            .size(width, height, 1)
            .byteLength(imageSize)
            .buffer(offset, bufferSize));
  }

  /**
   * Checks a call of {@code compressedTexImage3D}.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texImage3D(
      int target, int format, int level, int width, int height, int depth, long byteLength) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null && shortcut.image3D(target, level, width, height, depth, byteLength)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.IMAGE_3D, target, format)
            .level(level)
            .size(width, height, depth)
            .byteLength(byteLength));
  }

  /**
   * Explains the result of {@link #texImage3D}.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage3D(
      int target, int format, int level, int width, int height, int depth, long byteLength) {
    return explain(
        TextureArguments.of(TextureCall.IMAGE_3D, target, format)
            .level(level)
            .size(width, height, depth)
            .byteLength(byteLength));
  }

  /**
   * Checks a call of {@code compressedTexSubImage2D} for {@code TEXTURE_2D}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param width in pixels
   * @param height in pixels
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texSubImage2D(
      int format,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long byteLength) {
    return texSubImage2D(
        TextureChecker.TEXTURE_2D,
        format,
        level,
        xoffset,
        yoffset,
        width,
        height,
        levelWidth,
        levelHeight,
        byteLength);
  }

  /**
   * Explains the result of {@link #texSubImage2D(int, int, int, int, int, int, int, int, long)}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param width in pixels
   * @param height in pixels
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexSubImage2D(
      int format,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long byteLength) {
    return explainTexSubImage2D(
        TextureChecker.TEXTURE_2D,
        format,
        level,
        xoffset,
        yoffset,
        width,
        height,
        levelWidth,
        levelHeight,
        byteLength);
  }

  /**
   * Checks a call of {@code compressedTexSubImage2D}.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param width in pixels
   * @param height in pixels
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texSubImage2D(
      int target,
      int format,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long byteLength) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null
        && shortcut.subImage2D(
            target, level, xoffset, yoffset, width, height, levelWidth, levelHeight, byteLength)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.SUB_IMAGE_2D, target, format)
            .level(level)
            .offset(xoffset, yoffset, 0)
            .size(width, height, 1)
            .levelSize(levelWidth, levelHeight, 1)
            .byteLength(byteLength));
  }

  /**
   * Explains the result of {@link #texSubImage2D(int, int, int, int, int, int, int, int, int,
   * long)}.
   *
   * @param target {@code TEXTURE_2D}, or a face such as {@code TEXTURE_CUBE_MAP_POSITIVE_X}
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param width in pixels
   * @param height in pixels
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexSubImage2D(
      int target,
      int format,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long byteLength) {
    return explain(
        TextureArguments.of(TextureCall.SUB_IMAGE_2D, target, format)
            .level(level)
            .offset(xoffset, yoffset, 0)
            .size(width, height, 1)
            .levelSize(levelWidth, levelHeight, 1)
            .byteLength(byteLength));
  }

  /**
   * Checks a call of {@code compressedTexSubImage3D}.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param zoffset the first layer
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param levelDepth the depth of the existing level
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texSubImage3D(
      int target,
      int format,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int levelWidth,
      int levelHeight,
      int levelDepth,
      long byteLength) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null
        && shortcut.subImage3D(
            target,
            level,
            xoffset,
            yoffset,
            zoffset,
            width,
            height,
            depth,
            levelWidth,
            levelHeight,
            levelDepth,
            byteLength)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.SUB_IMAGE_3D, target, format)
            .level(level)
            .offset(xoffset, yoffset, zoffset)
            .size(width, height, depth)
            .levelSize(levelWidth, levelHeight, levelDepth)
            .byteLength(byteLength));
  }

  /**
   * Explains the result of {@link #texSubImage3D}.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param format the format's GL value
   * @param level the mip level
   * @param xoffset the first column
   * @param yoffset the first row
   * @param zoffset the first layer
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @param levelWidth the width of the existing level
   * @param levelHeight the height of the existing level
   * @param levelDepth the depth of the existing level
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexSubImage3D(
      int target,
      int format,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int levelWidth,
      int levelHeight,
      int levelDepth,
      long byteLength) {
    return explain(
        TextureArguments.of(TextureCall.SUB_IMAGE_3D, target, format)
            .level(level)
            .offset(xoffset, yoffset, zoffset)
            .size(width, height, depth)
            .levelSize(levelWidth, levelHeight, levelDepth)
            .byteLength(byteLength));
  }

  /**
   * Checks a call of {@code texStorage2D} with a compressed format.
   *
   * @param target {@code TEXTURE_2D} or {@code TEXTURE_CUBE_MAP}
   * @param levels the number of mip levels
   * @param format the format's GL value
   * @param width in pixels
   * @param height in pixels
   * @return the GL error code; 0 for none
   */
  public int texStorage2D(int target, int levels, int format, int width, int height) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null && shortcut.storage2D(target, levels, width, height)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.STORAGE_2D, target, format)
            .levels(levels)
            .size(width, height, 1));
  }

  /**
   * Explains the result of {@link #texStorage2D}.
   *
   * @param target {@code TEXTURE_2D} or {@code TEXTURE_CUBE_MAP}
   * @param levels the number of mip levels
   * @param format the format's GL value
   * @param width in pixels
   * @param height in pixels
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexStorage2D(int target, int levels, int format, int width, int height) {
    return explain(
        TextureArguments.of(TextureCall.STORAGE_2D, target, format)
            .levels(levels)
            .size(width, height, 1));
  }

  /**
   * Checks a call of {@code texStorage3D} with a compressed format.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param levels the number of mip levels
   * @param format the format's GL value
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @return the GL error code; 0 for none
   */
  public int texStorage3D(int target, int levels, int format, int width, int height, int depth) {
    TextureShortcut shortcut = shortcut(format);
    if (shortcut != null && shortcut.storage3D(target, levels, width, height, depth)) {
      return 0;
    }
    return checkers.error(
        TextureArguments.of(TextureCall.STORAGE_3D, target, format)
            .levels(levels)
            .size(width, height, depth));
  }

  /**
   * Explains the result of {@link #texStorage3D}.
   *
   * @param target {@code TEXTURE_2D_ARRAY} or {@code TEXTURE_3D}
   * @param levels the number of mip levels
   * @param format the format's GL value
   * @param width in pixels
   * @param height in pixels
   * @param depth the number of layers
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexStorage3D(
      int target, int levels, int format, int width, int height, int depth) {
    return explain(
        TextureArguments.of(TextureCall.STORAGE_3D, target, format)
            .levels(levels)
            .size(width, height, depth));
  }

  private String explain(TextureArguments args) {
    return explanation(args).describe();
  }

  TextureExplanation explanation(TextureArguments args) {
    return new TextureExplanation(checkers, args);
  }

  private @Nullable TextureShortcut shortcut(int format) {
    TextureShortcut shortcut = shortcuts[format & (shortcuts.length - 1)];
    return shortcut != null && shortcut.value == format ? shortcut : null;
  }
}
