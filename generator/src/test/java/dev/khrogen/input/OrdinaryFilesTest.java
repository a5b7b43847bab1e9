package dev.khrogen.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.registry.BundledFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them give the clean file's output, or a message that names the cause. */
class OrdinaryFilesTest {
  private static final String IDL = "interface ACME_x { const GLenum A = 1; sequence<long> f(); };";
  private static final String CLEAN =
      Fixtures.extensionXml(
          "ACME_x",
          IDL,
          "<overview>Größe é</overview><history><revision date='2013/12/09'/></history>");

  @TempDir Path scratch;

  private Map<String, String> output(Path registry) {
    Path out = scratch.resolve("out" + registry.getFileName());
    Run.generate(out, "--registry", registry).exits(0);
    return Fixtures.tree(out, ".java");
  }

  private Map<String, String> clean() {
    return output(Fixtures.write(scratch.resolve("clean"), CLEAN));
  }

  static Stream<byte[]> spellings() {
    return Stream.concat(
        Stream.of(
            ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
            CLEAN.getBytes(StandardCharsets.UTF_16BE),
            CLEAN.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1)),
        Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                "\n\nA page title\n" + CLEAN,
                CLEAN.replace("sequence&lt;long>", "<![CDATA[sequence<long>]]>"),
                CLEAN.replace("GLenum A", "GLe<!-- -->num A"),
                CLEAN.replace(" é", "&nbsp;&eacute;"),
                CLEAN.replace("<draft", "<!DOCTYPE draft SYSTEM 'absent.dtd'><draft"),
                CLEAN.replace("<name>", "<name>\n "),
                "A title with a <tag>\n" + CLEAN,
                CLEAN.replace("'2013/12/09'", "'&nbsp;2013/12/09 '"),
                CLEAN.replace("2013/12/09", "9 December 2013"),
                CLEAN.replace("<history>", "<new><x/></new><history>"))
            .map(text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aSpellingChangesNothing(byte[] content) {
    assertThat(output(Fixtures.write(scratch.resolve("variant"), content))).isEqualTo(clean());
  }

  @Test
  void aTextSpecMayBeInWindows1252WithNonBreakingSpaces() {
    String spec =
        "Name Strings\n\n"
            + "  GL_ACME_x\n\n"
            + "Overview\n\n"
            + "  \u201CGröße\u201D\n\n"
            + "New Tokens\n\n"
            + "  A_ACME  0x1\n";
    assertThat(
            output(
                Fixtures.write(
                    scratch.resolve("a"),
                    spec.replace(' ', '\u00A0').getBytes(Charset.forName("windows-1252")))))
        .isEqualTo(output(Fixtures.write(scratch.resolve("b"), spec)));
  }

  @ParameterizedTest
  @EnumSource(names = {"CATALOG", "ERRATA"})
  void storedFilesMayHaveSpacesAndUnknownElements(BundledFile file) {
    String clean = new String(file.bytes(), UTF_8);
    int end = clean.lastIndexOf("</");
    String odd =
        clean
                .substring(0, end)
                .replaceAll(
                    " (name|id|number|version)=\"([^\"]+)\"(?! encoding)", " $1=\" $2&nbsp;\"")
            + "<new><x/></new>"
            + clean.substring(end);
    Path out = scratch.resolve("odd");
    assertThat(
            Run.generate(out, "--registry", Fixtures.write(scratch.resolve("odd.xml"), odd))
                .exits(0)
                .err()
                .lines())
        .singleElement()
        .asString()
        .contains("warning: unknown element <new>");
    assertThat(Fixtures.tree(out, ".java"))
        .isEqualTo(output(Fixtures.write(scratch.resolve("clean"), clean)));
  }

  @Test
  void aCoreIdlMayHaveATitleButNotBeCutOff() {
    String idl =
        "typedef unsigned long GLenum;\n"
            + "interface WebGL2RenderingContext {\n"
            + " const GLenum A = 1;\n"
            + "};\n";
    assertThat(output(Fixtures.write(scratch.resolve("titled"), "WebGL IDL\n" + idl)))
        .isEqualTo(output(Fixtures.write(scratch.resolve("clean"), idl)));
    Path cut = Fixtures.write(scratch.resolve("cut"), idl.substring(0, idl.indexOf('=')));
    assertThat(Run.generate(scratch.resolve("out"), "--registry", cut).exits(1).err())
        .startsWith(cut + ":3:")
        .contains("cut off");
  }

  @Test
  void damagedTextSpecsInAFolderAreWarnedOf() {
    Path in = scratch.resolve("in");
    Fixtures.write(
        in.resolve("ACME_cut.txt"),
        "Name Strings\n\n GL_ACME_cut\n\nOverview\n\nNew Tokens\n\n A_ACME 0x88");
    Fixtures.write(in.resolve("ACME_empty.txt"), "");
    Fixtures.write(in.resolve("ACME_page.txt"), "<html></html>");
    Fixtures.write(in.resolve("more.xml"), "version https://git-lfs.example/spec");
    Fixtures.write(in.resolve("notes.txt"), "");
    assertThat(Run.generate(scratch.resolve("out"), "--registry", in).exits(0).err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("ACME_cut.txt:9:13: warning", "cut off"),
            line -> assertThat(line).contains("ACME_empty.txt:1:1: warning", "empty"),
            line -> assertThat(line).contains("ACME_page.txt:1:1: warning", "HTML page"),
            line -> assertThat(line).contains("more.xml:1:1: warning", "Git LFS"));
  }

  @Test
  void archivesAndLinksAreFollowed() throws IOException {
    Path zip = scratch.resolve("main.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("WebGL-main/extensions/ACME_x/extension.xml"));
      out.write(CLEAN.getBytes(UTF_8));
    }
    Path real = Fixtures.write(scratch.resolve("real/ACME_x/extension.xml"), CLEAN).getParent();
    Files.createSymbolicLink(real.resolve("loop"), real.getParent());
    assertThat(output(zip))
        .isEqualTo(clean())
        .isEqualTo(output(Files.createSymbolicLink(scratch.resolve("link"), real.getParent())));
  }

  @Test
  void aTitleIsWarnedOfAndLinesStayRight() {
    Path file = Fixtures.write(scratch.resolve("x.xml"), "Title\n\n" + CLEAN.replace("= 1", "= "));
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(1).err())
        .contains(
            file + ":1:1: warning: text before",
            file + ":" + (Fixtures.IDL_LINE + 2) + ":37: error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                                              | the file is empty
          <draft><name>ACME_x</name><idl>inter             | the file is cut off
          <draft><name>ACME_x</idl></draft>                | expected </name>
          <!DOCTYPE html><html><body>ACME_x</body></html>  | saved HTML page
          ACME_x Written against the WebGL API 1.0         | rendered specification page
          version https://git-lfs.example/spec             | Git LFS pointer
          <registry><feature api="openvx"/></registry>     | the API openvx
          """)
  void aWrongFileIsNamedForWhatItIs(String content, String cause) {
    Path file = Fixtures.write(scratch.resolve("file"), content);
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(1).err())
        .startsWith(file + ":1:")
        .contains(cause);
  }

  @Test
  void wrongFoldersAreNamed() {
    assertThat(Run.generate(scratch.resolve("out"), "--registry", scratch).exits(1).err())
        .contains("no registry here");
    assertThat(
            Run.generate(scratch.resolve("out"), "--registry", scratch.resolve("absent"))
                .exits(1)
                .err())
        .contains("no such file");
    assertThat(Run.generate(Fixtures.write(scratch.resolve("file"), "")).exits(1).err())
        .contains("cannot write the output");
  }
}
