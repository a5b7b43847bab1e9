package dev.khrogen.shipped.texture;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the error of a compressed texture upload.
 *
 * <pre>
 * TextureValidator validator = TextureValidator.webgl2();
 * if (validator.texImage2D(format, level, width, height, length) != 0) {
 *   log(validator.explainTexImage2D(format, level, width, height, length));
 * }
 * </pre>
 *
 * <p>Validators are immutable and thread-safe, and a check allocates nothing.
 */
public final class TextureValidator {
  private final TextureChecker checker;

  TextureValidator(TextureChecker checker) {
    this.checker = checker;
  }

  private static final class WebGL1 {
    static final TextureValidator INSTANCE =
        new TextureValidator(
            TextureChecker.of(TextureTables.webgl1(), CompressedFormat::byValue, false));
  }

  private static final class WebGL2 {
    static final TextureValidator INSTANCE =
        new TextureValidator(
            TextureChecker.of(TextureTables.webgl2(), CompressedFormat::byValue, true));
  }

  private static final class Specified {
    static final TextureValidator INSTANCE =
        new TextureValidator(
            TextureChecker.of(TextureTables.asSpecified(), CompressedFormat::byValue, true));
  }

  /**
   * Returns the rules that browsers apply in WebGL 1.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator webgl1() {
    return WebGL1.INSTANCE;
  }

  /**
   * Returns the rules that browsers apply in WebGL 2.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator webgl2() {
    return WebGL2.INSTANCE;
  }

  /**
   * Returns the rules of the registry's text to the letter, which browsers do not always follow.
   *
   * @return a validator with every extension enabled
   */
  public static TextureValidator asSpecified() {
    return Specified.INSTANCE;
  }

  /**
   * Limits the formats to those of some extensions. Others give {@code INVALID_ENUM}.
   *
   * @param names of all the enabled extensions; those without formats do no harm
   * @return a new validator
   */
  public TextureValidator withExtensions(Collection<String> names) {
    return new TextureValidator(checker.withExtensions(names));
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
    return new TextureValidator(checker.withProfiles(Arrays.asList(names)));
  }

  /**
   * Sets the context's limits, each of which is otherwise taken as 65536.
   *
   * @param maxSize {@code MAX_TEXTURE_SIZE}
   * @param max3DSize {@code MAX_3D_TEXTURE_SIZE}
   * @param maxLayers {@code MAX_ARRAY_TEXTURE_LAYERS}
   * @return a new validator
   */
  public TextureValidator withLimits(int maxSize, int max3DSize, int maxLayers) {
    return new TextureValidator(checker.withLimits(maxSize, max3DSize, maxLayers));
  }

  /**
   * Checks a call of {@code compressedTexImage2D}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the GL error code; 0 for none
   */
  public int texImage2D(int format, int level, int width, int height, long byteLength) {
    TextureRules rules = checker.find(format);
    return TextureChecker.error(checker.image(rules, level, width, height, byteLength), rules);
  }

  /**
   * Explains the result of {@link #texImage2D}.
   *
   * @param format the format's GL value
   * @param level the mip level
   * @param width in pixels
   * @param height in pixels
   * @param byteLength the length of the data
   * @return the error, its rule, what was given and what would be valid; empty for no error
   */
  public String explainTexImage2D(int format, int level, int width, int height, long byteLength) {
    TextureRules rules = checker.find(format);
    TextureExplanation call = new TextureExplanation(format, level, width, height, byteLength);
    return explain(checker.image(rules, level, width, height, byteLength), rules, call);
  }

  /**
   * Checks a call of {@code compressedTexImage2D} from an unpack buffer.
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
    TextureRules rules = checker.find(format);
    return TextureChecker.error(
        checker.fromBuffer(rules, level, width, height, imageSize, offset, bufferSize), rules);
  }

  /**
   * Explains the result of {@link #texImage2DFromBuffer}.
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
    TextureRules rules = checker.find(format);
    TextureExplanation call = new TextureExplanation(format, level, width, height, imageSize);
    call.offset = offset;
    call.bufferSize = bufferSize;
    return explain(
        checker.fromBuffer(rules, level, width, height, imageSize, offset, bufferSize),
        rules,
        call);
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
    TextureRules rules = checker.find(format);
    return TextureChecker.error(
        checker.image3D(rules, target, level, width, height, depth, byteLength), rules);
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
    TextureRules rules = checker.find(format);
    TextureExplanation call = new TextureExplanation(format, level, width, height, byteLength);
    call.target = target;
    call.depth = depth;
    return explain(
        checker.image3D(rules, target, level, width, height, depth, byteLength), rules, call);
  }

  /**
   * Checks a call of {@code compressedTexSubImage2D}.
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
    TextureRules rules = checker.find(format);
    return TextureChecker.error(
        checker.subImage(
            rules,
            false,
            0,
            level,
            xoffset,
            yoffset,
            0,
            width,
            height,
            1,
            levelWidth,
            levelHeight,
            1,
            byteLength),
        rules);
  }

  /**
   * Explains the result of {@link #texSubImage2D}.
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
    TextureRules rules = checker.find(format);
    TextureExplanation call = new TextureExplanation(format, level, width, height, byteLength);
    call.xoffset = xoffset;
    call.yoffset = yoffset;
    call.levelWidth = levelWidth;
    call.levelHeight = levelHeight;
    return explain(
        checker.subImage(
            rules,
            false,
            0,
            level,
            xoffset,
            yoffset,
            0,
            width,
            height,
            1,
            levelWidth,
            levelHeight,
            1,
            byteLength),
        rules,
        call);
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
    TextureRules rules = checker.find(format);
    return TextureChecker.error(
        checker.subImage(
            rules,
            true,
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
            byteLength),
        rules);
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
    TextureRules rules = checker.find(format);
    TextureExplanation call = new TextureExplanation(format, level, width, height, byteLength);
    call.target = target;
    call.xoffset = xoffset;
    call.yoffset = yoffset;
    call.zoffset = zoffset;
    call.depth = depth;
    call.levelWidth = levelWidth;
    call.levelHeight = levelHeight;
    call.levelDepth = levelDepth;
    return explain(
        checker.subImage(
            rules,
            true,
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
            byteLength),
        rules,
        call);
  }

  private String explain(
      @Nullable TextureCheck failed, @Nullable TextureRules rules, TextureExplanation call) {
    call.known = checker.formats.apply(call.format);
    call.maxSize = checker.maxSize(call.target);
    call.maxDepth = checker.maxDepth(call.target);
    return failed == null ? "" : call.describe(failed, rules, TextureChecker.error(failed, rules));
  }
}
