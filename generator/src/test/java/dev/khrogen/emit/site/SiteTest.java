package dev.khrogen.emit.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
  @TempDir Path scratch;

  private Path site(Object... options) {
    Run.khrogen("site", "--output", scratch.resolve("site"), options).exits(0);
    return scratch.resolve("site");
  }

  private static void assertNoDeadLinks(Path site) {
    Fixtures.tree(site, ".html")
        .forEach(
            (path, html) ->
                Jsoup.parse(html).select("[href], [src]").stream()
                    .map(e -> e.attr("href") + e.attr("src"))
                    .filter(link -> !link.startsWith("http"))
                    .forEach(
                        link ->
                            assertThat(site.resolve(path).resolveSibling(link))
                                .as(path)
                                .isRegularFile()));
  }

  @Test
  void theCatalogGivesFactsAndLinks() {
    Path site = site("--status", "all");
    assertNoDeadLinks(site);
    assertThat(Fixtures.tree(site, ".html")).hasSize(82);
    assertThat(
            Jsoup.parse(
                    Fixtures.read(
                        site.resolve("extensions/WEBGL_compressed_texture_s3tc_srgb.html")))
                .text())
        .contains(
            "Number 32",
            "Last modified 2019-10-24",
            "Revision 4",
            "const GLenum COMPRESSED_SRGB_S3TC_DXT1_EXT = 0x8C4C;",
            "public static final int COMPRESSED_SRGB_S3TC_DXT1_EXT = 0x8C4C;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain     | void bindVertexArray(WebGLVertexArrayObject array);
          jsinterop | default int getSyncParameterAsInt(WebGLSync sync, int pname);
          teavm     | public static void bindVertexArray(WebGL2RenderingContext gl, WebGLVertexArrayObject array);
          """)
  void aContextHasAPageWithTheJavaOfTheTarget(String target, String java) {
    Path site = site("--target", target);
    assertNoDeadLinks(site);
    assertThat(Jsoup.parse(Fixtures.read(site.resolve("core/WebGL2RenderingContext.html"))).text())
        .contains(java, "bindVertexArray: Chooses the vertex array", "readBuffer(src): NONE, BACK");
    assertThat(site.resolve("index.html"))
        .content()
        .contains("core/WebGLRenderingContext.html", "TRIANGLES = 0x0004");
    assertThat(page(site, "WEBGL_lose_context").contains(" require("))
        .isEqualTo(!target.equals("plain"));
  }

  @Test
  void aTargetOfAnotherApiIsRefused() {
    assertThat(Run.khrogen("site", "--output", scratch, "--target", "ffm").exits(1).err())
        .contains("WebGL has no target ffm; choose from plain, teavm, jsinterop");
  }

  @Test
  void theTableOfFormatsSaysWhoDoesWhatWithWhichExtension() {
    assertThat(
            Jsoup.parse(Fixtures.read(site().resolve("support.html"))).select("tr").stream()
                .map(row -> String.join(" | ", row.children().eachText())))
        .contains(
            "Format | Upload | Render | Blend | Filter | Mipmap",
            "R16_EXT, RG16_EXT, RGBA16_EXT | EXT_texture_norm16 | yes | yes"
                + " | Chromium, WebKit: yes Firefox: no | Chromium, WebKit: yes Firefox: no",
            "RGB9_E5 | yes | WEBGL_render_shared_exponent | WEBGL_render_shared_exponent | yes"
                + " | WEBGL_render_shared_exponent");
  }

  @Test
  void nativeDeclarationsAreInC() {
    Path file =
        Fixtures.write(
            scratch.resolve("gl.xml"),
            """
            <registry><enums><enum name="GL_A" value="0x1"/></enums>
              <commands><command><proto>void <name>glF</name></proto><param>const void *<name>p</name></param></command></commands>
              <extensions><extension name="GL_ACME_x" supported="gles2"><require><enum name="GL_A"/><command name="glF"/></require></extension></extensions>
            </registry>
            """);
    assertThat(page(site("--registry", file), "GL_ACME_x"))
        .contains("#define GL_A 0x0001", "void glF(const void *p);", "interface ACMEX")
        .doesNotContain("undefined");
    assertThat(Run.khrogen("show", "glF", "--registry", file).isClean().out())
        .startsWith("void glF(const void *p);");
  }

  @Test
  void aPageHasItsOwnJavaWhenNamesCollide() {
    Path in = scratch.resolve("in");
    Fixtures.extension(
        in.resolve("a"), "ACME_aB", "interface ACME_aB { const GLenum FIRST = 1; };", "");
    Fixtures.extension(
        in.resolve("b"), "ACME_ab", "interface ACME_ab { const GLenum SECOND = 2; };", "");
    assertThat(page(site("--registry", in), "ACME_ab_"))
        .contains("interface ACMEAb_", "class ACMEAbConstants_")
        .doesNotContain("FIRST");
  }

  private static String page(Path site, String name) {
    return Jsoup.parse(Fixtures.read(site.resolve("extensions/" + name + ".html"))).text();
  }

  @Test
  void registryMarkupIsInert() {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_x",
            "",
            """
            <contact>&lt;script&gt;a()&lt;/script&gt; ${1+1}</contact>
            <overview><script>b()</script><p onclick="c()">Kept <a href="javascript:d()">text</a><img src="x" onerror="e()"/></p></overview>\
            """);
    String html = Fixtures.read(site("--registry", file).resolve("extensions/ACME_x.html"));
    assertThat(Jsoup.parse(html).select("script:not([src]), img, [onclick], [href^=javascript]"))
        .isEmpty();
    assertThat(Jsoup.parse(html).text()).contains("<script>a()</script> ${1+1}", "Kept text");
  }

  @Test
  @Tag("conformance")
  void searchAndCalculatorWorkFromTheDisk() throws IOException {
    Path site = site("--registry", Upstream.registry("webgl"), "--status", "all", "--keep-going");
    assertNoDeadLinks(site);
    assertThat(
            probe(
                site,
                "index.html",
                "['0x93b4', '37812', 'lose_c'].map(q => (type('search', q),"
                    + " [...document.querySelectorAll('tbody tr:not([hidden]) a')].map(a =>"
                    + " a.textContent)))"))
        .isEqualTo(
            "WEBGL_compressed_texture_astc,WEBGL_compressed_texture_astc,WEBGL_lose_context");
    assertThat(
            probe(
                site,
                "formats.html",
                "(type('width', 171), type('height', 100),"
                    + " [...document.querySelectorAll('tr')].find(row =>"
                    + " row.textContent.includes('RGB_S3TC_DXT1')).cells[2].textContent)"))
        .isEqualTo("8,600");
  }

  /** Opens a copy of a page that ends by putting the value of an expression into its title. */
  private String probe(Path site, String page, String expression) throws IOException {
    Path copy =
        Fixtures.write(
            site.resolve("probe.html"),
            Fixtures.read(site.resolve(page))
                + "<script>const type = (id, value) => Object.assign(byId(id),"
                + " {value}).dispatchEvent(new Event('input', {bubbles: true})); document.title = "
                + expression
                + ";</script>");
    return Jsoup.parse(
            Run.process(
                    scratch,
                    Browser.chromium(scratch, "--dump-dom", copy.toUri().toString()).toArray())
                .out())
        .title();
  }
}
