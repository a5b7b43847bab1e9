package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Token;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("conformance")
class UpstreamNativeTest {
  @TempDir Path scratch;

  private Path generate(String files, Object... options) {
    Object[] registries =
        Stream.of(files.split(" "))
            .flatMap(file -> Stream.of("--registry", Upstream.registry(file)))
            .toArray();
    Run.generate(scratch.resolve("out"), registries, options).exits(0);
    return scratch.resolve("out");
  }

  @ParameterizedTest
  @CsvSource({
    "gl-core-3.3, gl:core=3.3, GL",
    "gl-core-4.6, gl:core, GL",
    "gl-compatibility-4.6, gl:compatibility=4.6, GL",
    "gles2-2.0, gles2=2.0, GLES",
    "gles2-3.2, gles2, GLES",
    "egl-1.5, egl, EGL"
  })
  void aVersionHasExactlyItsCommandsAndEnums(String list, String api, String type) {
    Compiled code =
        Compiled.of(
            generate(
                type.equals("EGL") ? "egl/api/egl.xml" : "opengl/xml/gl.xml",
                "--api",
                api,
                "--extensions",
                "none"),
            "dev.khrogen.gl");
    Set<String> names =
        Stream.concat(
                Stream.of(code.type(type).getMethods()).map(Method::getName),
                Stream.of(code.type(type + "Constants").getFields()).map(field -> field.getName()))
            .collect(Collectors.toSet());
    assertThat(names).isEqualTo(Set.copyOf(Expected.lines("gl/" + list + ".txt.gz")));
  }

  @ParameterizedTest
  @CsvSource({
    "opengl/xml/gl.xml, gl:core",
    "opengl/xml/gl.xml opengl/extensions, gl:compatibility",
    "opengl/xml/gl.xml, gles1",
    "opengl/xml/gl.xml angle, gles2",
    "opengl/xml/gl.xml, glsc2",
    "egl angle/scripts/egl_angle_ext.xml, egl",
    "opengl/xml/glx.xml, glx",
    "opengl/xml/wgl.xml, wgl"
  })
  void everyApiCompilesWithAllItsExtensions(String files, String api) {
    assertThat(Compiled.of(generate(files, "--api", api), "dev.khrogen.gl").type("AcceptedEnums"))
        .isPublic();
  }

  @ParameterizedTest
  @CsvSource({"opengl/xml/gl.xml, gl:compatibility", "egl, egl"})
  void theLargestForeignSelectionsCompile(String files, String api) {
    compileForeign(generate(files, "--api", api, "--target", "ffm"));
  }

  /** The functions that the specifications let go without their memory stand in the last line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gl:core=4.6 | NativeGL | 4.6 | 409 | glBindBuffersBase glBindBuffersRange"
            + " glBindImageTextures glBindSamplers glBindTextures glBindVertexBuffers glBufferData"
            + " glBufferStorage glClearBufferData glClearBufferSubData glClearNamedBufferData"
            + " glClearNamedBufferSubData glClearTexImage glClearTexSubImage glCompressedTexImage1D"
            + " glCompressedTexImage2D glCompressedTexImage3D glGetAttachedShaders"
            + " glGetDebugMessageLog glGetObjectLabel glGetObjectPtrLabel glNamedBufferData"
            + " glNamedBufferStorage glObjectLabel glObjectPtrLabel glTexImage1D glTexImage2D"
            + " glTexImage3D glVertexArrayVertexBuffers length",
        "gles2=3.2 | NativeGLES | OpenGL ES 3.2 | 213 | glBufferData glCompressedTexImage2D"
            + " glCompressedTexImage3D glGetAttachedShaders glGetDebugMessageLog glGetObjectLabel"
            + " glGetObjectPtrLabel glObjectLabel glObjectPtrLabel glTexImage2D glTexImage3D length"
      })
  void noFunctionOfTheCoreGetsMemoryThatItWouldOverrun(
      String api, String type, String version, int pointers, String optional) {
    compileForeign(
        generate("opengl/xml/gl.xml", "--api", api, "--target", "ffm", "--extensions", "none"));

    assertThat(
            Run.process(
                    scratch,
                    Path.of(System.getProperty("khrogen.jdk25"), "bin", "java"),
                    "--enable-native-access=ALL-UNNAMED",
                    "-cp",
                    "classes",
                    Path.of("src/test/java22/dev/khrogen/sweep/GlSweep.java").toAbsolutePath(),
                    Upstream.registry("opengl/xml/gl.xml"),
                    "dev.khrogen.gl." + type,
                    version)
                .exits(0)
                .out()
                .lines())
        .containsExactly(
            pointers + " read-only",
            pointers + " with NULL",
            pointers + " with enough",
            pointers + " with too little",
            "may be null: " + optional);
  }

  private void compileForeign(Path sources) {
    Fixtures.write(
        scratch.resolve("files"),
        Fixtures.tree(sources, ".java").keySet().stream()
            .map(file -> "out/" + file)
            .collect(joining("\n")));
    Run.process(
            scratch,
            Path.of(System.getProperty("khrogen.jdk25"), "bin", "javac"),
            "--release",
            "22",
            "-Xlint:all",
            "-Xdoclint:all/protected",
            "-Werror",
            "-d",
            "classes",
            "@files")
        .isClean();
  }

  @Test
  void textSpecsGiveWhatTheXmlConfirms() throws Exception {
    Map<String, Feature.Declared> read =
        catalog("--registry", Upstream.registry("opengl/extensions")).stream()
            .collect(Collectors.toMap(Feature::name, Feature::declared));
    Map<String, List<Boolean>> found = new HashMap<>();
    for (Map<String, String> row : Expected.rows("text-specs.tsv.gz")) {
      Feature.Declared members = read.getOrDefault(row.get("extension"), Feature.Declared.NONE);
      Optional<Token> token =
          members.values().stream()
              .filter(c -> c.name().equals(row.get("name")))
              .findFirst()
              .flatMap(Value::token);
      token.ifPresent(
          value ->
              assertThat(value.value())
                  .as(value.name())
                  .isEqualTo(
                      row.get("value").startsWith("0x")
                          ? Long.parseUnsignedLong(row.get("value").substring(2), 16)
                          : Long.parseLong(row.get("value"))));
      found
          .computeIfAbsent(row.get("kind"), kind -> new ArrayList<>())
          .add(
              token.isPresent()
                  || members.commands().stream().anyMatch(f -> f.name().equals(row.get("name"))));
    }
    assertThat(Collections.frequency(found.get("constant"), true))
        .isGreaterThanOrEqualTo(found.get("constant").size() * 99 / 100 + 1);
    assertThat(Collections.frequency(found.get("function"), true))
        .isGreaterThanOrEqualTo(found.get("function").size() * 97 / 100 + 1);
    assertThat(catalog("--registry", Upstream.registry("angle/extensions")))
        .hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "registries/angle/extensions/CHROMIUM_compressed_copy_texture.txt",
        "samples/CHROMIUM_copy_compressed_texture-one-line.txt"
      })
  void aSpecGivesItsFactsWithOrWithoutLineBreaks(String file) throws Exception {
    Feature alone = catalog("--registry", Upstream.path(file)).get(0);
    assertThat(alone.name()).isEqualTo("GL_CHROMIUM_copy_compressed_texture");
    assertThat(alone.commands())
        .extracting(Command::declaration)
        .containsExactly("void glCompressedCopyTextureCHROMIUM(GLuint source_id, GLuint dest_id);");
    assertThat(alone.behavior().errors())
        .extracting(error -> error.code().value())
        .containsExactly(0x502L, 0x502L, 0x501L, 0x501L, 0x501L);
    assertThat(alone.revisions().stream().flatMap(revision -> revision.date().stream()).toList())
        .hasToString("[2015-06-15, 2015-08-05, 2016-06-01, 2016-08-01]");
    assertThat(alone.behavior().tokenUses().get(0).unvalued()).hasSize(5);
    Feature linked =
        catalog(
                "--registry",
                Upstream.path(file),
                "--registry",
                Upstream.registry("opengl/xml/gl.xml"),
                "--api",
                "gles2",
                "--extensions",
                alone.name())
            .get(0);
    assertThat(linked.behavior().tokenUses().get(0).tokens())
        .extracting(Token::value)
        .containsExactly(0x8C92L, 0x87EEL, 0x83F0L, 0x83F3L, 0x8D64L);
  }

  private List<Feature> catalog(Object... options) throws InputException {
    Path file = scratch.resolve("catalog.xml");
    Run.khrogen("catalog", "--output", file, options).exits(0);
    return Catalog.read(
            XmlDocument.of(Fixtures.read(file), Location.NONE).orElseThrow(),
            false,
            new Diagnostics())
        .catalogs()
        .get(0)
        .extensions();
  }

  @Test
  void theWholeRegistryGivesFewWarningsAndNoFalseOne() {
    assertThat(
            Run.generate(scratch, "--registry", Upstream.registry("opengl"), "--api", "gl:core")
                .exits(0)
                .err()
                .lines())
        .hasSizeLessThan(20)
        .noneMatch(line -> line.contains("GL_EXT_gpu_shader4"));
  }
}
