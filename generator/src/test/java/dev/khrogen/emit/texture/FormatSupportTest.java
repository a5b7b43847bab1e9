package dev.khrogen.emit.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the generated FormatSupport with what three browsers did, and with what they do. */
class FormatSupportTest {
  private static final List<String> USES = List.of("upload", "render", "blend", "filter", "mipmap");
  private static final Map<String, Long> VALUES =
      new HashMap<>(Map.of("-", 0L, "BGRA_EXT", 0x80E1L));

  @TempDir static Path scratch;
  private static Compiled generated;

  /** A format of a call, with the names that the recordings give it. */
  private record Case(String call, String internal, String format, String type) {
    static Case of(Map<String, String> row) {
      return new Case(
          row.get("call"), row.get("internalformat"), row.get("format"), row.get("type"));
    }

    String values() {
      return VALUES.get(internal) + "," + VALUES.get(format) + "," + VALUES.get(type);
    }
  }

  /** A version, with the extensions that are enabled. */
  private record Context(String webgl, String enabled) {}

  @BeforeAll
  static void generate() {
    generated = Compiled.generate(scratch);
    for (String core : List.of("WebGL1Constants", "WebGL2Constants")) {
      for (Field field : generated.type(core).getFields()) {
        VALUES.put(
            field.getName(), ((Number) generated.constant(core, field.getName())).longValue());
      }
    }
    Expected.rows("webgl-constants.tsv").stream()
        .filter(row -> row.get("value").startsWith("0x"))
        .forEach(row -> VALUES.put(row.get("name"), Long.decode(row.get("value"))));
  }

  /** A format that a browser lacks in a context that it was tried with was refused there. */
  @ParameterizedTest
  @EnumSource
  void everyRecordedRowAndEveryRefusalAgrees(Browser browser) {
    Map<Context, Map<Case, Map<String, String>>> recorded = new LinkedHashMap<>();
    for (Map<String, String> row : rows(browser)) {
      recorded
          .computeIfAbsent(
              new Context(row.get("webgl"), row.get("enabled")), key -> new HashMap<>())
          .put(Case.of(row), row);
    }
    List<Case> cases = cases();
    Iterator<Integer> answers = answers(browser, List.copyOf(recorded.keySet()), cases).iterator();
    List<String> wrong = new ArrayList<>();
    recorded.forEach(
        (context, rows) -> {
          for (Case one : cases) {
            Map<String, String> row = rows.get(one);
            int answer = answers.next();
            for (String use : USES) {
              boolean works = row != null && row.getOrDefault(use, "yes").equals("yes");
              if (works != ((answer >> USES.indexOf(use) & 1) == 1)) {
                wrong.add(context + " " + one + " " + use + " is " + works);
              }
            }
          }
        });

    assertThat(wrong).isEmpty();
    assertThat(cases).hasSizeGreaterThan(200);
  }

  @Tag("conformance")
  @ParameterizedTest
  @EnumSource
  void aLiveBrowserAgreesForRandomSetsOfExtensions(Browser browser) throws Exception {
    List<String> pool =
        Stream.concat(
                Stream.of(Browser.values())
                    .flatMap(one -> rows(one).stream())
                    .flatMap(row -> Stream.of(row.get("enabled").split(","))),
                Stream.of("EXT_render_snorm", "WEBGL_render_shared_exponent", "WEBGL_draw_buffers"))
            .distinct()
            .toList();
    Random random = new Random(2026);
    List<Case> cases = cases();
    List<String> contexts = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      List<String> names =
          new ArrayList<>(pool.stream().filter(name -> random.nextInt(5) < 2).toList());
      Collections.shuffle(names, random);
      contexts.add(
          "['webgl%s', '%s'.split(',')]".formatted(i % 3 == 0 ? "2" : "", String.join(",", names)));
    }
    String input =
        "const contexts = %s, cases = %s;"
            .formatted(
                contexts,
                cases.stream().map(one -> "['" + one.call + "'," + one.values() + "]").toList());

    List<List<String>> lines =
        browser
            .run(scratch, input, Fixtures.browserFile("formats.js"))
            .lines()
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    assertThat(lines).hasSameSizeAs(contexts);
    List<Context> got =
        IntStream.range(0, lines.size())
            .mapToObj(i -> new Context(i % 3 == 0 ? "2" : "1", lines.get(i).get(0)))
            .toList();
    Iterator<Integer> answers = answers(browser, got, cases).iterator();
    List<String> wrongYes = new ArrayList<>();
    List<String> unequal = new ArrayList<>();
    for (int i = 0; i < got.size(); i++) {
      for (int k = 0; k < cases.size(); k++) {
        int live = Integer.parseInt(lines.get(i).get(k + 1));
        int answer = answers.next();
        if (answer != live) {
          ((answer & ~live) == 0 ? unequal : wrongYes)
              .add(got.get(i) + " " + cases.get(k) + ": " + answer + ", but " + live);
        }
      }
    }
    System.out.println(
        browser + ": " + unequal.size() + " of " + got.size() * cases.size() + " formats differ");
    assertThat(wrongYes).isEmpty();
    assertThat(unequal).hasSizeLessThanOrEqualTo(got.size() * cases.size() / 200);
  }

  @Test
  void anExplanationNamesWhatIsMissingOrWhoRefuses() {
    assertThat(
            generated.values(
                "FormatSupport.webgl2().explainTexture(FormatUse.RENDER, 0x8814, 0x1908, 0x1406)",
                "FormatSupport.webgl2().explainTexture(FormatUse.MIPMAP, 0x8814, 0x1908, 0x1406)",
                "FormatSupport.webgl2().explainRenderbuffer(FormatUse.UPLOAD, 0x881A)",
                "FormatSupport.webgl1().withExtensions(\"oes_TEXTURE_float\").explainTexture(FormatUse.RENDER,"
                    + " 0x1907, 0x1907, 0x1406)",
                "FormatSupport.webgl2().withExtensions(\"EXT_texture_norm16\").explainTexture(FormatUse.FILTER,"
                    + " 0x822A, 0x1903, 0x1403)",
                "FormatSupport.webgl2().explainTexture(FormatUse.UPLOAD, 0x1908, 0x1908, 0x1406)",
                "FormatSupport.webgl2().explainTexture(FormatUse.RENDER, 0x881B, 0x1907, 0x140B)",
                "FormatSupport.webgl1().promisedOnly().withExtensions(\"OES_texture_float\").explainTexture(FormatUse.RENDER,"
                    + " 0x1908, 0x1908, 0x1406)",
                "FormatSupport.webgl1().explainStorage(0x8058)",
                "FormatSupport.webgl2().explainStorage(0x8058)"))
        .containsExactly(
            "RGBA32F is renderable only with EXT_color_buffer_float",
            "RGBA32F is given mipmaps only with EXT_color_buffer_float and"
                + " OES_texture_float_linear",
            "RGBA16F is taken by renderbufferStorage only with EXT_color_buffer_float or"
                + " EXT_color_buffer_half_float",
            "RGB with FLOAT is not renderable in Firefox and WebKit; the nearest that works in all"
                + " is RGBA with FLOAT",
            "R16_EXT is not filterable in Firefox; the nearest that works in all is R16F",
            "RGBA with FLOAT is not taken by texImage2D in WebGL 2; the nearest that works in all"
                + " is RGBA32F with RGBA and FLOAT",
            "RGB16F is not renderable in WebGL 2; the nearest that works in all is RGBA16F, with"
                + " EXT_color_buffer_float or EXT_color_buffer_half_float",
            "RGBA with FLOAT is renderable only with WEBGL_color_buffer_float",
            "WebGL 1 has no texStorage2D",
            "");
  }

  @Test
  void aQuestionAllocatesNothing() {
    assertThat(
            generated.eval(
                Long.class,
                """
                com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
                FormatSupport support = FormatSupport.webgl2();
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 100_000; i++) {
                  support.texture(FormatUse.BLEND, i, 0x1908, 0x1406);
                  support.renderbuffer(FormatUse.RENDER, i);
                  support.storage(i);
                }
                return threads.getCurrentThreadAllocatedBytes() - before;
                """))
        .isLessThan(10_000);
  }

  @Test
  void anExtensionKnowsItsFirstVersions() {
    assertThat(
            generated.values(
                "WebGLExtension.byName(\"WEBGL_compressed_texture_s3tc\").get().firstVersions()",
                "WebGLExtension.byName(\"EXT_render_snorm\").get().firstVersions()"))
        .containsExactly("{CHROME=26, FIREFOX=22, SAFARI=8, SAFARI_IOS=8}", "{}");
    assertThat(Run.khrogen("show", "WEBGL_compressed_texture_s3tc").isClean().out())
        .contains(
            "Chrome 26, Firefox 22, Safari 8, Safari on iOS 8; not in Chrome on Android, not in"
                + " Firefox on Android");
  }

  @Test
  void aUsersErrataAddAndRemove() {
    Path errata =
        errata(
            """
            <denies calls="texImage2D" uses="filter" formats="RGBA8"/>
            <allows calls="texImage2D" uses="upload filter" with="ACME_yuv" formats="YUV_ACME=0x9999/RGB/UNSIGNED_BYTE"/>
            <enables by="ACME_video" extension="ACME_yuv"/>
            """);

    assertThat(
            Compiled.generate(scratch, "--registry", errata, "--extensions", "none")
                .values(
                    "FormatSupport.webgl2().withBrowsers(WebGLBrowser.FIREFOX).texture(FormatUse.FILTER,"
                        + " 0x8058, 0x1908, 0x1401)",
                    "FormatSupport.webgl2().texture(FormatUse.FILTER, 0x8058, 0x1908, 0x1401)",
                    "FormatSupport.webgl1().withBrowsers(WebGLBrowser.WEBKIT).withExtensions(\"ACME_video\").texture(FormatUse.FILTER,"
                        + " 0x9999, 0x1907, 0x1401)",
                    "FormatSupport.webgl1().withExtensions(\"OES_texture_float\").texture(FormatUse.BLEND,"
                        + " 0x1908, 0x1908, 0x1406)"))
        .containsExactly("true", "false", "true", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<denies calls='texImage2D' uses='filter' formats='RGBA9'/> | no registry has the constant"
            + " RGBA9",
        "<allows calls='texImage2D' uses='upload' formats='RGBA8'/> | needs its format and its"
            + " type",
        "<allows calls='texImage2D' uses='paint' formats='RGBA8'/> | not valid by khrogen.xsd",
        "<allows calls='texImage2D' uses='upload' formats='RGBA8/RGBA'/> | not valid by khrogen.xsd"
      })
  void aFaultInErrataIsLocated(String fact, String message) {
    assertThat(Run.generate(scratch.resolve("never"), "--registry", errata(fact)).exits(1).err())
        .containsPattern("mine.xml:\\d+:\\d+: ")
        .contains(message);
  }

  private static Path errata(String facts) {
    return Fixtures.write(
        scratch.resolve(Integer.toHexString(facts.hashCode())).resolve("mine.xml"),
        "<errata version='3'><erratum id='mine' browsers='webkit'><reason>Ours.</reason>"
            + facts
            + "</erratum></errata>");
  }

  private static List<Map<String, String>> rows(Browser browser) {
    return Expected.rows(browser.name().toLowerCase(Locale.ROOT) + "-formats.tsv.gz");
  }

  private static List<Case> cases() {
    Map<String, Case> byValues = new LinkedHashMap<>();
    Stream.of(Browser.values())
        .flatMap(one -> rows(one).stream())
        .map(Case::of)
        .forEach(one -> byValues.putIfAbsent(one.call + one.values(), one));
    return List.copyOf(byValues.values());
  }

  /** Returns a bit for each use, for each case in each context. */
  private static List<Integer> answers(Browser browser, List<Context> contexts, List<Case> cases) {
    String statements =
        """
        StringJoiner all = new StringJoiner(" ");
        for (String context : "%s".split(";")) {
          FormatSupport support = (context.startsWith("1") ? FormatSupport.webgl1() : FormatSupport.webgl2())
              .withBrowsers(WebGLBrowser.%s).withExtensions(context.substring(1).split(","));
          for (String one : "%s".split(";")) {
            int[] n = Arrays.stream(one.split(",")).skip(1).mapToInt(Integer::parseInt).toArray();
            int uses = one.startsWith("texStorage") && support.storage(n[0]) ? 1 : 0;
            for (FormatUse use : FormatUse.values()) {
              boolean works = one.startsWith("texImage") ? support.texture(use, n[0], n[1], n[2]) : one.startsWith("render") && support.renderbuffer(use, n[0]);
              uses |= works ? 1 << use.ordinal() : 0;
            }
            all.add(String.valueOf(uses));
          }
        }
        return all.toString();
        """
            .formatted(
                contexts.stream()
                    .map(one -> one.webgl + one.enabled)
                    .collect(Collectors.joining(";")),
                browser,
                cases.stream()
                    .map(one -> one.call + "," + one.values())
                    .collect(Collectors.joining(";")));
    return Stream.of(generated.eval(String.class, statements).split(" "))
        .map(Integer::valueOf)
        .toList();
  }
}
