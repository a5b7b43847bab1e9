package dev.khrogen.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import dev.khrogen.write.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpstreamCacheTest {
  @TempDir Path folder;

  private static Mirror ofTheLock() throws IOException {
    Map<String, Path> files = new HashMap<>();
    UpstreamFile.all()
        .forEach(
            file ->
                files.put(
                    "/" + file.repository() + "/" + file.commit() + "/" + file.path(),
                    Upstream.registry(file.localPath())));
    return new Mirror(
        exchange ->
            Mirror.send(
                exchange, 200, Files.readAllBytes(files.get(exchange.getRequestURI().getPath()))));
  }

  private Run generate(Mirror mirror, String output, Object... options) {
    return Run.generate(
        folder.resolve(output),
        "--registry",
        "upstream",
        "--base-url",
        mirror.address(),
        "--cache",
        folder.resolve("cache"),
        options);
  }

  @Test
  void asksOnlyForWhatTheRunNeedsAndSaysWhatToDoOffline() throws IOException {
    try (Mirror mirror = new Mirror(exchange -> Mirror.send(exchange, 404, new byte[0]))) {
      assertThat(generate(mirror, "out", "--api", "egl", "--offline").exits(1).err())
          .contains("not in the cache, and this run is offline; run it once with the network");
      assertThat(generate(mirror, "out", "--api", "gles2").exits(1).err())
          .contains("[1/1] opengl/xml/gl.xml", "answers 404");
      assertThat(mirror.fileNames()).containsExactly("gl.xml");
    }
    assertThat(Run.generate(folder.resolve("out"), "--api", "gl").exits(1).err())
        .contains("add --registry upstream");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Tag("conformance")
  void runsShareTheCacheAndMendIt() throws IOException {
    try (Mirror mirror = ofTheLock()) {
      IntStream.range(0, 4)
          .mapToObj(
              i -> CompletableFuture.supplyAsync(() -> generate(mirror, "out" + i, "--api", "egl")))
          .toList()
          .forEach(run -> run.join().exits(0));
      String cached =
          Fixtures.tree(folder.resolve("cache"), "").keySet().stream()
              .collect(Collectors.joining());
      generate(mirror, "offline", "--api", "egl", "--offline").isClean();
      Fixtures.write(folder.resolve("cache").resolve(cached), "damaged");
      mirror.requests.clear();
      assertThat(generate(mirror, "out0", "--api", "egl").exits(0).out()).startsWith("Up to date");
      generate(mirror, "angle", "--api", "gles2", "--extensions", "ANGLE_request_*").exits(0);
      assertThat(mirror.fileNames()).containsExactly("egl.xml", "gl.xml", "gl_angle_ext.xml");
      generate(mirror, "webgl").exits(0);
      assertThat(folder.resolve("webgl/dev/khrogen/webgl/WebGL2RenderingContext.java")).exists();
    }
  }

  @Test
  @Tag("conformance")
  void theLockMatchesUpstreamAndTheDownloadIsARegistry() throws IOException {
    try (Mirror mirror = ofTheLock()) {
      assertThat(
              Run.khrogen("fetch", "--output", folder, "--base-url", mirror.address())
                  .exits(0)
                  .out())
          .contains("89 written");
      assertThat(
              Run.khrogen("fetch", "--output", folder, "--base-url", mirror.address())
                  .isClean()
                  .out())
          .contains("0 written");
    }
    assertThat(Run.khrogen("diff", "bundled", folder).exits(0).out())
        .isEqualToIgnoringNewLines("No changes");
  }

  @Test
  @Tag("conformance")
  void aLockHasTheCommittedBytesWhateverTheWorkingTreeHas() {
    Path file = Fixtures.write(folder.resolve("extensions/ACME_x/extension.xml"), "a\n");
    Run.process(
            folder,
            "sh",
            "-c",
            "git init -q . && git add . && git -c user.name=test -c user.email=test commit -qm"
                + " test")
        .exits(0);
    Fixtures.write(file, "a\r\n");
    assertThat(
            Run.process(folder, Path.of("../tools/lock-lines").toAbsolutePath(), folder, "HEAD")
                .exits(0)
                .out())
        .isEqualTo(
            Sha256.of("a\n".getBytes(UTF_8))
                + " webgl KhronosGroup/WebGL HEAD extensions/ACME_x/extension.xml\n");
  }
}
