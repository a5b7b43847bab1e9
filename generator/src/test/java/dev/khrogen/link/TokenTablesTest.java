package dev.khrogen.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Models;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the tables of accepted tokens against what browsers take. */
class TokenTablesTest {
  private static final Registry BUNDLED = Models.of();

  /** That a parameter takes a value, in a bare context or with an extension. */
  private record Fact(String context, String extension, String slot, long value) {}

  @TempDir Path scratch;

  @Test
  void theGeneratedCodeKnowsEveryRecordedRowOfAnExtension() {
    List<String> known =
        Compiled.generate(scratch)
            .eval(
                String.class,
                """
                StringBuilder out = new StringBuilder();
                for (WebGLExtension e : WebGLExtension.values()) {
                  for (AcceptedTokens use : e.acceptedTokens()) {
                    use.tokens().forEach((name, value) -> out.append(String.format("%s %s %s 0x%04X %s\\n", e.registryName(),
                        use.function(), use.parameter(), value, use.resultTypes().containsKey(name))));
                  }
                }
                return out.toString();
                """)
            .lines()
            .toList();
    assertThat(
            Expected.rows("webgl-tokens.tsv.gz").stream()
                .filter(row -> !row.get("extension").equals("core"))
                .map(
                    row ->
                        String.join(
                            " ",
                            row.get("extension"),
                            row.get("function"),
                            row.get("parameter"),
                            row.get("value"),
                            "" + !row.get("result").isEmpty())))
        .hasSizeGreaterThanOrEqualTo(119)
        .isSubsetOf(known);
  }

  @Test
  void everyRecordedQueryHasTheTypeThatBrowsersReturn() {
    assertThat(Expected.rows("webgl-tokens.tsv.gz"))
        .filteredOn(row -> !row.get("result").isEmpty())
        .hasSizeGreaterThan(350)
        .allSatisfy(
            row ->
                assertReturns(
                    new Fact(
                        row.get("context"),
                        row.get("extension"),
                        row.get("function") + "." + row.get("parameter"),
                        Long.decode(row.get("value"))),
                    row.get("result")));
  }

  @Test
  void everyDefaultConstantHasAUseOrAReason() {
    List<Extension> defaults =
        BUNDLED.extensions().stream()
            .filter(e -> e.listing().status().compareTo(Status.DRAFT) <= 0)
            .toList();
    assertThat(defaults)
        .hasSize(57)
        .allSatisfy(
            e ->
                assertThat(e.members().constants())
                    .map(Constant::name)
                    .allMatch(
                        name ->
                            e.behavior().unused().containsKey(name)
                                || e.behavior().tokenUses().stream()
                                    .anyMatch(use -> use.accepts(name))));
  }

  @Test
  void everyCoreConstantHasAUseOrAReason() {
    assertThat(
            BUNDLED.cores().stream().flatMap(core -> core.constants().stream()).map(Constant::name))
        .hasSize(559)
        .allMatch(
            name ->
                behaviors("webgl2", "core")
                    .anyMatch(
                        core ->
                            core.unused().containsKey(name)
                                || core.tokenUses().stream().anyMatch(use -> use.accepts(name))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MIN_EXT                           | blendEquation(mode), blendEquationSeparate(modeRGB)
          VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE | GLint from getVertexAttrib
          TRIANGLES                         | drawArrays(mode)
          UNPACK_FLIP_Y_WEBGL               | pixelStorei(pname)
          RGBA8                             | texImage2D(internalformat)
          MAX_ELEMENT_INDEX                 | GLint64 from getParameter
          UNSIGNED_NORMALIZED_EXT           | It is only a result
          COMPRESSED_RED_RGTC1_EXT          | Firefox, WebGL 2: no TEXTURE_2D_ARRAY
          COMPRESSED_RGBA_ASTC_4x4_KHR      | Firefox 153 ESR on Mesa 22.3
          """)
  void showGivesTheFacts(String name, String fact) {
    assertThat(Run.khrogen("show", name).isClean().out()).contains(fact);
  }

  @Test
  void usersStateTokensAndHearOfTheirMistakes() {
    Path errata =
        Fixtures.write(
            scratch.resolve("mine.xml"),
            """
            <errata version="2"><erratum id="mine" extensions="EXT_blend_minmax"><reason/>
              <accepts parameters="enable.cap hint.tagret" tokens="MIN_EXT NO_SUCH"/>
              <refuses parameters="blendEquation.mode" tokens="MIN_EXT"/>
            </erratum></errata>\
            """);
    Run run = Run.khrogen("show", "MIN_EXT", "--registry", errata).exits(0);
    assertThat(run.out()).contains("enable(cap)").doesNotContain("blendEquation(mode)");
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith(errata + ":2:3: warning: "));
    assertThat(run.err()).contains("NO_SUCH is no constant", "did you mean target?");
  }

  @Test
  void proseIsReadInItsOtherForms() {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_forms",
            "interface ACME_forms { const GLenum A_ACME = 0x7001; const GLenum B_ACME = 0x7002; };",
            """
            <overview><features>
              <feature>Now <code>blendEquationSeparate</code> accepts A_ACME too.</feature>
              <feature><code>cullFace</code> accepts all constants below.</feature>
              <feature>These become color-renderable:<ul><li>B_ACME</li><li>RGB8</li></ul></feature>
              <feature>For <code>drawElements</code>, <code>type</code> accepts FLOAT.</feature>
            </features></overview>
            <newtok><function name="blendFunc"><param name="from"/><param name="to"/><code>to</code> accepts A_ACME.</function>
              <function name="getParameter"><param name="pname"/>
                <table><tr><th>pname</th><th>Return type</th></tr><tr><td>B_ACME</td><td>Int32Array (with 2 items)</td></tr></table>
              </function></newtok>\
            """);
    assertThat(Models.of(file).extensions().get(0).behavior().tokenUses())
        .map(
            use ->
                use.slot()
                    + use.tokens().stream().map(Token::name).toList()
                    + use.result("B_ACME").map(TypeRef::spelling).orElse(""))
        .containsExactlyInAnyOrder(
            "blendEquationSeparate(modeRGB)[A_ACME]",
            "blendEquationSeparate(modeAlpha)[A_ACME]",
            "cullFace(mode)[A_ACME, B_ACME]",
            "renderbufferStorage(internalformat)[B_ACME, RGB8]",
            "renderbufferStorageMultisample(internalformat)[B_ACME, RGB8]",
            "getInternalformatParameter(internalformat)[B_ACME, RGB8]",
            "drawElements(type)[FLOAT]",
            "blendFunc(dfactor)[A_ACME]",
            "getParameter(pname)[B_ACME]Int32Array");
  }

  /** Whatever all browsers take is in the tables, and whatever is in them some browser takes. */
  @Test
  @Tag("conformance")
  void theTablesAgreeWithLiveBrowsers() {
    Map<Fact, List<String>> taken = probe();
    Set<String> probed =
        taken.keySet().stream().map(fact -> fact.context + fact.slot).collect(Collectors.toSet());
    assertThat(probed).hasSizeGreaterThan(240);
    Map<Fact, List<String>> agreed = new HashMap<>(taken);
    agreed
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey().slot.equals("offered")
                    || entry.getValue().size() < offering(taken, entry.getKey()));
    assertThat(agreed.keySet())
        .hasSizeGreaterThan(2000)
        .filteredOn(fact -> uses(fact).isEmpty())
        .isEmpty();
    agreed.forEach(
        (fact, results) ->
            results.stream()
                .filter(result -> !result.isEmpty())
                .forEach(result -> assertReturns(fact, result)));

    List<String> untrue = new ArrayList<>();
    for (String owner :
        Stream.concat(Stream.of("core"), BUNDLED.extensions().stream().map(Extension::name))
            .toList()) {
      for (TokenUse use :
          behaviors("webgl2", owner).flatMap(behavior -> behavior.tokenUses().stream()).toList()) {
        // Drivers have eight buffers of the sixteen.
        for (Token token :
            use.tokens().stream()
                .filter(t -> !t.name().matches("(DRAW_BUFFER|COLOR_ATTACHMENT)(8|9|1\\d).*"))
                .toList()) {
          List<Fact> asked =
              Stream.of("webgl1", "webgl2")
                  .map(
                      context ->
                          new Fact(
                              context,
                              owner,
                              use.function() + "." + use.parameter(),
                              token.value()))
                  .filter(
                      fact ->
                          probed.contains(fact.context + fact.slot) && offering(taken, fact) > 0)
                  .toList();
          if (!asked.isEmpty()
              && asked.stream()
                  .noneMatch(
                      fact ->
                          taken.containsKey(fact)
                              || taken.containsKey(
                                  new Fact(fact.context, "core", fact.slot, fact.value)))) {
            untrue.add(owner + " " + use.slot() + " " + token.name());
          }
        }
      }
    }
    assertThat(untrue).isEmpty();
  }

  /** Returns, for each fact, the type of the result in each browser that confirms it. */
  private Map<Fact, List<String>> probe() {
    Map<String, Long> byName = new TreeMap<>();
    Stream.concat(
            BUNDLED.cores().stream().map(Core::constants),
            BUNDLED.extensions().stream().map(e -> e.members().constants()))
        .flatMap(List::stream)
        .flatMap(constant -> constant.token().stream())
        .filter(token -> token.value() >> 16 == 0)
        .forEach(token -> byName.put(token.name(), token.value()));
    List<List<Object>> triples =
        Expected.rows("webkit-formats.tsv.gz").stream()
            .filter(row -> row.get("call").equals("texImage2D"))
            .map(
                row ->
                    List.<Object>of(
                        byName.get(row.get("internalformat")),
                        byName.get(row.get("format")),
                        byName.get(row.get("type")),
                        row.get("webgl")))
            .distinct()
            .toList();
    return Stream.of(Browser.values())
        .parallel()
        .flatMap(
            browser -> {
              try {
                return browser
                    .run(
                        scratch,
                        "const tokens = "
                            + new TreeSet<>(byName.values())
                            + ", triples = "
                            + triples
                            + ";",
                        Fixtures.browserFile("tokens.js"))
                    .lines();
              } catch (IOException | InterruptedException e) {
                throw new AssertionError(e);
              }
            })
        .map(line -> line.split(" ", -1))
        .collect(
            Collectors.groupingBy(
                cells -> new Fact(cells[0], cells[1], cells[2], Long.parseLong(cells[3])),
                Collectors.mapping(cells -> cells[4], Collectors.toList())));
  }

  private static int offering(Map<Fact, List<String>> taken, Fact fact) {
    return fact.extension.equals("core")
        ? Browser.values().length
        : taken
            .getOrDefault(new Fact(fact.context, fact.extension, "offered", 0), List.of())
            .size();
  }

  private static Stream<Behavior> behaviors(String context, String extension) {
    if (extension.equals("core")) {
      return BUNDLED.cores().stream().limit(context.equals("webgl1") ? 1 : 2).map(Core::behavior);
    }
    return BUNDLED.extensions().stream()
        .filter(e -> e.name().equals(extension))
        .map(Extension::behavior);
  }

  /** Returns, for each mention of a fact in the tables, the type of its result or "". */
  private static List<String> uses(Fact fact) {
    return behaviors(fact.context, fact.extension)
        .flatMap(behavior -> behavior.tokenUses().stream())
        .filter(use -> fact.slot.equals(use.function() + "." + use.parameter()))
        .flatMap(
            use ->
                use.tokens().stream()
                    .filter(token -> token.value() == fact.value)
                    .map(token -> use.result(token.name()).map(TypeRef::spelling).orElse("")))
        .toList();
  }

  private static void assertReturns(Fact fact, String javaScript) {
    String idl =
        switch (javaScript) {
          case "Number" -> "GL(?!boolean).*";
          case "Boolean" -> "(GL)?boolean";
          case "String" -> "DOMString";
          case "Array" -> "sequence<.*";
          // The result of a query that is not finished is null in one browser.
          case "null" -> fact.slot.startsWith("getQuery") ? ".*" : "WebGL.*";
          default -> ".*\\b" + javaScript + "\\b.*";
        };
    assertThat(uses(fact))
        .as("%s returns %s", fact, javaScript)
        .isNotEmpty()
        .allMatch(type -> type.matches(idl));
  }
}
