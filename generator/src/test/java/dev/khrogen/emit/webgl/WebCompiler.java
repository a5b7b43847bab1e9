package dev.khrogen.emit.webgl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;

/** Compiles the class app.Host, with generated code beside it, to a script that runs it. */
enum WebCompiler {
  TEAVM("teavm"),
  WEBASSEMBLY("teavm"),
  GWT("jsinterop");

  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String FAILED = "error => error && report('failed: ' + error + error.stack)";

  final String target;

  WebCompiler(String target) {
    this.target = target;
  }

  String compile(Path sources) throws IOException {
    return switch (this) {
      case TEAVM -> Fixtures.read(teavm(sources, "app.js")) + "\nmain([], " + FAILED + ");";
      case WEBASSEMBLY -> load(Files.readAllBytes(teavm(sources, "app.wasm")));
      case GWT -> gwt(sources);
    };
  }

  private static String load(byte[] module) throws IOException {
    try (InputStream runtime =
        requireNonNull(
            ClassLoader.getSystemResourceAsStream("org/teavm/backend/wasm/wasm-gc-runtime.js"))) {
      return new String(runtime.readAllBytes(), UTF_8)
          + "\nTeaVM.wasmGC.load(Uint8Array.from(atob('"
          + Base64.getEncoder().encodeToString(module)
          + "'), c => c.charCodeAt(0))).then(app => app.exports.main([])).catch("
          + FAILED
          + ");";
    }
  }

  private static Path teavm(Path sources, String file) {
    Path classes = sources.resolveSibling("classes");
    Fixtures.write(sources.resolve("Build.java"), Fixtures.browserFile("teavm/Build.java"));
    String libraries =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(jar -> jar.endsWith(".jar") && !jar.contains("gwt"))
            .collect(joining(File.pathSeparator));
    Compiled.javac(sources, classes, "-nowarn", "-cp", libraries);
    java(sources, classes + File.pathSeparator + libraries, "Build", file);
    return sources.resolveSibling("js").resolve(file);
  }

  private static String gwt(Path sources) {
    Fixtures.write(
        sources.resolve("app/App.gwt.xml"), Fixtures.browserFile("jsinterop/App.gwt.xml"));
    java(
        sources,
        sources + File.pathSeparator + CLASS_PATH,
        "com.google.gwt.dev.Compiler",
        "-strict",
        "-sourceLevel",
        "17",
        "-style",
        "PRETTY",
        "-war",
        "js",
        "app.App");
    return Fixtures.read(sources.resolveSibling("js/app/app.nocache.js"));
  }

  private static void java(Path sources, String classPath, Object... args) {
    Run run =
        Run.process(
            requireNonNull(sources.getParent()),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            args);
    assertThat(run.status()).as("%s%s", run.out(), run.err()).isZero();
  }
}
