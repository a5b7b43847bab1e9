package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which uncompressed formats work for what, in every one of some browsers. For compressed ones
 * there is {@link TextureValidator}. It is immutable, and a question allocates nothing.
 *
 * <pre>
 * FormatSupport support = FormatSupport.webgl2().withExtensions("EXT_color_buffer_float");
 * support.texture(FormatUse.RENDER, RGBA32F, RGBA, FLOAT);         // true
 * support.explainTexture(FormatUse.FILTER, RGBA32F, RGBA, FLOAT);
 * // RGBA32F is filterable only with OES_texture_float_linear
 * </pre>
 */
public final class FormatSupport {
  final FormatFacts facts;
  final Set<WebGLBrowser> browsers;
  final List<String> extensions;
  final boolean promisedOnly;
  private final int[] uses;

  FormatSupport(FormatFacts facts) {
    this(facts, EnumSet.allOf(WebGLBrowser.class), new ArrayList<String>(), false);
  }

  private FormatSupport(
      FormatFacts facts,
      Set<WebGLBrowser> browsers,
      List<String> extensions,
      boolean promisedOnly) {
    this.facts = facts;
    this.browsers = browsers;
    this.extensions = extensions;
    this.promisedOnly = promisedOnly;
    uses = new int[facts.rows.size()];
    Arrays.fill(uses, -1);
    for (WebGLBrowser browser : browsers) {
      Set<String> enabled = facts.enabled(extensions, browser, promisedOnly);
      for (FormatFacts.Row row : facts.rows) {
        uses[row.index] &= FormatFacts.uses(row, browser, enabled, promisedOnly);
      }
    }
  }

  private static final class WebGL1 {
    static final FormatSupport INSTANCE = new FormatSupport(FormatTables.webgl1());
  }

  private static final class WebGL2 {
    static final FormatSupport INSTANCE = new FormatSupport(FormatTables.webgl2());
  }

  /**
   * Answers for WebGL 1.
   *
   * @return for all browsers, with no extension enabled
   */
  public static FormatSupport webgl1() {
    return WebGL1.INSTANCE;
  }

  /**
   * Answers for WebGL 2.
   *
   * @return for all browsers, with no extension enabled
   */
  public static FormatSupport webgl2() {
    return WebGL2.INSTANCE;
  }

  /**
   * Chooses the browsers, all of which must agree to a yes.
   *
   * @param chosen at least one
   * @return a copy for those
   */
  public FormatSupport withBrowsers(WebGLBrowser... chosen) {
    if (chosen.length == 0 || Arrays.asList(chosen).contains(null)) {
      throw new IllegalArgumentException("name at least one browser, and no null");
    }
    return new FormatSupport(
        facts, EnumSet.copyOf(Arrays.asList(chosen)), extensions, promisedOnly);
  }

  /**
   * Says which extensions are enabled. Those that they enable in turn count too.
   *
   * @param names for which getExtension has given an object, in any case
   * @return a copy with those alone
   */
  public FormatSupport withExtensions(Collection<String> names) {
    List<String> copy = new ArrayList<>(names);
    if (copy.contains(null)) {
      throw new IllegalArgumentException("the name of an extension is null");
    }
    return new FormatSupport(facts, browsers, copy, promisedOnly);
  }

  /**
   * Says which extensions are enabled.
   *
   * @param names as for {@link #withExtensions(Collection)}
   * @return a copy with those alone
   */
  public FormatSupport withExtensions(String... names) {
    return withExtensions(Arrays.asList(names));
  }

  /**
   * Leaves out what only the measured drivers allow, and the extensions that they enable
   * implicitly.
   *
   * @return a copy that says yes only to what a specification promises too
   */
  public FormatSupport promisedOnly() {
    return new FormatSupport(facts, browsers, extensions, true);
  }

  /**
   * Asks about a texture that texImage2D makes.
   *
   * @param use what to do with it
   * @param internalFormat as that call takes it
   * @param format of the pixels
   * @param type of the pixels
   * @return whether that works
   */
  public boolean texture(FormatUse use, int internalFormat, int format, int type) {
    return allows(use, facts.find(FormatFacts.TEXTURE, internalFormat, format, type));
  }

  /**
   * Asks about texStorage2D.
   *
   * @param internalFormat as that call takes it
   * @return whether it does
   */
  public boolean storage(int internalFormat) {
    return allows(FormatUse.UPLOAD, facts.find(FormatFacts.STORAGE, internalFormat, 0, 0));
  }

  /**
   * Asks about a renderbuffer.
   *
   * @param use what to do with it; {@code UPLOAD} for renderbufferStorage itself
   * @param internalFormat as that call takes it
   * @return whether that works
   */
  public boolean renderbuffer(FormatUse use, int internalFormat) {
    return allows(use, facts.find(FormatFacts.RENDERBUFFER, internalFormat, 0, 0));
  }

  /**
   * Explains {@link #texture}.
   *
   * @param use what to do with it
   * @param internalFormat as texImage2D takes it
   * @param format of the pixels
   * @param type of the pixels
   * @return the extensions that are missing, or who refuses and the nearest format that works;
   *     empty for a yes
   */
  public String explainTexture(FormatUse use, int internalFormat, int format, int type) {
    return new FormatExplanation(this, use)
        .of(new FormatFacts.Row(FormatFacts.TEXTURE, internalFormat, format, type));
  }

  /**
   * Explains {@link #storage}.
   *
   * @param internalFormat as texStorage2D takes it
   * @return as for {@link #explainTexture}
   */
  public String explainStorage(int internalFormat) {
    return new FormatExplanation(this, FormatUse.UPLOAD)
        .of(new FormatFacts.Row(FormatFacts.STORAGE, internalFormat, 0, 0));
  }

  /**
   * Explains {@link #renderbuffer}.
   *
   * @param use what to do with it
   * @param internalFormat as renderbufferStorage takes it
   * @return as for {@link #explainTexture}
   */
  public String explainRenderbuffer(FormatUse use, int internalFormat) {
    return new FormatExplanation(this, use)
        .of(new FormatFacts.Row(FormatFacts.RENDERBUFFER, internalFormat, 0, 0));
  }

  boolean allows(FormatUse use, FormatFacts.@Nullable Row row) {
    int bit = FormatFacts.bit(use);
    return row != null && (uses[row.index] & bit) != 0;
  }
}
