package dev.khrogen.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.read.text.FormulaParser;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GuardsTest {
  @TempDir Path scratch;

  private String refusal(Path registry) {
    return Run.forked(
            scratch, List.of("-Xmx256m"), "generate", "--output", "out", "--registry", registry)
        .exits(1)
        .err();
  }

  @Test
  void declaredEntitiesAreNeverExpanded() {
    Path secret = Fixtures.write(scratch.resolve("secret"), "ACME_secret");
    for (String entity : List.of("SYSTEM '" + secret.toUri() + "'", "'ACME_secret'")) {
      Path file =
          Fixtures.write(
              scratch.resolve("x.xml"),
              "<!DOCTYPE draft [<!ENTITY e " + entity + ">]><draft><name>&e;</name></draft>");
      assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(1).err())
          .contains("never expanded")
          .doesNotContain("ACME_secret");
    }
  }

  @Test
  void nestingAndSizeAreBounded() {
    assertThat(
            refusal(
                Fixtures.extension(scratch, "ACME_xml", "", "<overview>" + "<p>".repeat(50_000))))
        .contains("nested deeper than the limit of 64");
    assertThat(
            refusal(
                Fixtures.extension(
                    scratch, "ACME_idl", "typedef " + "sequence<".repeat(40_000), "")))
        .contains("nested deeper than the limit of 32");
    assertThat(refusal(Fixtures.write(scratch.resolve("big"), new byte[Limits.FILE_BYTES + 1])))
        .contains("larger than the limit");
    assertThatThrownBy(() -> FormulaParser.parse("(".repeat(300), Location.NONE))
        .hasMessageContaining("nested deeper");
  }

  /** Each file is a head, a part that is repeated with # as its number, and a tail. */
  static Stream<Arguments> denseFiles() {
    String spec = "Name\n\n ACME_x\n\nName Strings\n\n GL_ACME_x\n\nNew Tokens\n\n";
    String draft = "<draft><name>ACME_x</name>";
    return Stream.of(
        Arguments.of(draft + "<overview>", "<b/>", 7_000_000, "", "larger than the limit of 4 MiB"),
        Arguments.of(spec, " GL_A_# 0x1\n", 400_000, "", "larger than the limit of 4 MiB"),
        Arguments.of(spec, " GL_A_# 0x1\n", 100_000, "", "than the limit of 20000"),
        Arguments.of(
            draft + "<idl>", "?;", 1_000_000, "</idl></draft>", "more tokens than the limit"),
        Arguments.of(
            "<registry><enums/><unknown>",
            "<b/>",
            7_000_000,
            "",
            "more elements and pieces of text than the limit"),
        Arguments.of(
            "<registry><extensions>",
            "<extension name='GL_A_#' supported='gl'/>",
            20_001,
            "</extensions></registry>",
            "more extensions than the limit"),
        Arguments.of(
            draft + "<idl>dictionary D { DOMString s = \"",
            "x",
            70_000,
            "\"; };</idl></draft>",
            "string is longer than the limit"),
        Arguments.of(
            draft + "<idl>",
            "interface mixin M# {}; A includes M#; M# includes A;",
            2000,
            "</idl></draft>",
            "inclusions are nested deeper"),
        Arguments.of("", "<!DOCTYPE a>", 2_000_000, "", "cut off before its root element"));
  }

  @ParameterizedTest
  @MethodSource("denseFiles")
  void denseFilesAreRefused(String head, String part, int count, String tail, String message) {
    assertThat(refusal(repeated(head, part, count, tail))).contains(message);
  }

  @Test
  void aFullHeapIsAnErrorThatLeavesTheOutput() {
    Path out = scratch.resolve("out");
    Run.generate(out, "--extensions", "none").isClean();
    Map<String, String> before = Fixtures.tree(out, "");
    Path large = repeated("<registry><enums/><!--", "....", 7_000_000, "--></registry>");
    assertThat(
            Run.forked(
                    scratch, List.of("-Xmx32m"), "generate", "--output", out, "--registry", large)
                .exits(1)
                .err())
        .contains(large + ": error: the input needs more than", "-Xmx");
    assertThat(Fixtures.tree(out, "")).isEqualTo(before);
  }

  private Path repeated(String head, String part, int count, String tail) {
    StringBuilder text = new StringBuilder(head);
    for (int i = 0; i < count; i++) {
      text.append(part.replace("#", Integer.toString(i)));
    }
    return Fixtures.write(scratch.resolve("dense"), text.append(tail).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 70000000, extension.xml, larger than the limit",
    "100001, 0, x, more files and folders than the limit",
    "1, 1, ../../extension.xml, '..'"
  })
  void archivesAreBounded(int entries, int size, String name, String message) throws IOException {
    Path zip = scratch.resolve("a.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
      for (int i = 0; i < entries; i++) {
        out.putNextEntry(new ZipEntry(i + "/" + name));
        out.write(new byte[size]);
      }
    }
    assertThat(refusal(zip)).contains(message);
  }

  @Test
  void aNameCannotLeaveTheOutputFolder() {
    assertThat(
            Run.generate(
                    scratch.resolve("a/out"),
                    "--registry",
                    Fixtures.write(
                        scratch.resolve("x.xml"), "<draft><name>../../Up</name></draft>"))
                .exits(1)
                .err())
        .contains("is no extension name");
    assertThat(scratch.resolve("a")).doesNotExist();
  }

  @Test
  void registryTextStaysText() {
    String text =
        "*/ int added = 1; /* \\u002a\\u002f $L $T {@link X} @deprecated ${x} &quot; &lt;script&gt;"
            + " *<b></b>/ *<code>/</code> \\";
    String attribute = text.replaceAll("</?\\w+>", "");
    String sections =
        """
        <contact>TEXT</contact><depends><core version="2.0"><glsl version="ATTR"/></core></depends>
        <overview>TEXT<pre>TEXT</pre><code>TEXT</code><code>a*</code>/<a href="https://example.com/*/x">TEXT</a><mirrors name="ATTR" href="https://example.com/*/"/>
          <features><feature>A TEXT</feature><glsl extname="ATTR"><stage type="ATTR"/><input name="ATTR" type="ATTR"/></glsl></features></overview>
        <newfun><function name="f">TEXT<table><tr><td>TEXT</td></tr></table></function></newfun>
        <newtok><function name="ATTR"><param name="ATTR"/>A</function></newtok>
        <errors><error enum="INVALID_ENUM">f TEXT</error></errors><history><revision date="2020/1/1"><change>TEXT</change></revision></history>
        """
            .replace("TEXT", text)
            .replace("ATTR", attribute);
    Compiled code =
        Compiled.generate(
            scratch,
            "--registry",
            Fixtures.extension(
                scratch,
                "ACME_x",
                "interface ACME_x { const GLenum A = 1; E f(); }; enum E { \"*/ \\u002a $L\" };",
                sections));
    assertThat(code.type("ACMEX").getFields()).hasSize(1);
    assertThat(code.values("E.values()[0].value()")).containsExactly("*/ \\u002a $L");
  }

  @Test
  void functionsKeepClearOfATargetsOwnMethods() {
    Path out = scratch.resolve("out");
    Run.generate(
            out,
            "--target",
            "teavm",
            "--registry",
            Fixtures.extension(
                scratch, "ACME_x", "interface ACME_x { long cast(); long cast(long to); };", ""))
        .isClean();
    assertThat(Fixtures.read(out.resolve("dev/khrogen/webgl/ACMEX.java")))
        .containsIgnoringWhitespaces("@JSMethod(\"cast\") int cast_();", "int cast(int to);");
    String xml =
        "<registry><commands><command><proto>int"
            + " <name>capabilities</name></proto></command></commands><feature api='gl'"
            + " name='GL_VERSION_1_0' number='1.0'><require><command"
            + " name='capabilities'/></require></feature></registry>";
    Run.generate(
            out, "--target", "ffm", "--registry", Fixtures.write(scratch.resolve("gl.xml"), xml))
        .isClean();
    assertThat(Fixtures.read(out.resolve("dev/khrogen/gl/NativeGL.java")))
        .contains("Capabilities capabilities()");
    assertThat(Fixtures.read(out.resolve("dev/khrogen/gl/GL10.java")))
        .contains("int capabilities_()");
  }

  @Test
  void aFieldMayHaveTheNameOfItsType() {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_x",
            "enum Mode {\"fast\"}; dictionary D { Mode Mode = \"fast\"; }; interface ACME_x { D"
                + " f(); };",
            "");
    assertThat(Compiled.generate(scratch, "--registry", file).values("new D().getMode().value()"))
        .containsExactly("fast");
  }

  @Test
  void anEndlessSentenceIsReadInParts() {
    List<Sentence> parts =
        Sentence.in(new Markup.Text("word ".repeat(1000) + "(".repeat(3000), Location.NONE));
    assertThat(parts).allMatch(part -> part.text().length() <= 2000);
    assertThat(parts.stream().flatMap(part -> part.words().stream()))
        .hasSize(1000)
        .containsOnly("word");
  }

  @Test
  void keywordsAndNamesThatDifferInCaseCompileAnywhere() {
    Path registry = scratch.resolve("in");
    Fixtures.extension(
        registry.resolve("a"),
        "ACME_ab",
        "interface ACME_ab { const GLenum class = 1; String goto(Object this); }; interface String"
            + " {}; interface Object {}; interface Con {};",
        "");
    Fixtures.extension(registry.resolve("b"), "ACME_aB", "", "");
    Run.generate(scratch.resolve("out"), "--registry", registry).isClean();
    assertThat(Compiled.of(scratch.resolve("out"), "dev.khrogen.webgl").methods("ACMEAb_"))
        .containsExactly("String_ goto_(Object_)");
    assertThat(
            Fixtures.tree(scratch.resolve("out"), ".java").keySet().stream()
                .map(path -> path.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .noneMatch(path -> path.endsWith("/con.java"));
  }
}
