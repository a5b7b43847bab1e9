package dev.khrogen.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import dev.khrogen.write.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetcherTest {
  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;

  /** Starts a loopback server; a path without content is answered with 503. */
  private URI serve(Function<String, Optional<byte[]>> content) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          Optional<byte[]> body = content.apply(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(body.isPresent() ? 200 : 503, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body.orElse(new byte[0]));
          }
        });
    server.start();
    return URI.create("http://localhost:" + server.getAddress().getPort());
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private static UpstreamFile file(String name) {
    return new UpstreamFile(Sha256.of(name.getBytes(UTF_8)), "f", "o/r", "c", name);
  }

  @Test
  void skipsRetriesAndKeepsNothingWrong() throws Exception {
    Fixtures.write(folder.resolve("f/present"), "present");
    Fixtures.write(folder.resolve("f/tampered"), "older");
    URI base =
        serve(
            path -> requests.size() == 1 ? Optional.empty() : Optional.of("flaky".getBytes(UTF_8)));
    Diagnostics diagnostics = new Diagnostics();
    List<String> progress = new ArrayList<>();
    assertThat(
            new Fetcher(base, Duration.ofSeconds(20), progress::add)
                .fetch(
                    List.of(file("present"), file("flaky"), file("tampered")), folder, diagnostics))
        .isEqualTo(1);
    assertThat(Fixtures.tree(folder, ""))
        .hasToString("{f/flaky=flaky, f/present=present, f/tampered=older}");
    assertThat(requests).hasSize(5).startsWith("/o/r/c/flaky", "/o/r/c/flaky");
    assertThat(progress).containsExactly("[2/3] f/flaky", "[3/3] f/tampered");
    assertThat(diagnostics.toList()).singleElement().asString().contains("SHA-256");
  }

  @Test
  void givesUpOnAServerThatIsDown() throws IOException {
    assertThat(
            Run.khrogen("fetch", "--output", folder, "--base-url", serve(path -> Optional.empty()))
                .exits(1)
                .err())
        .contains("the server answers 503", "gave up after 3 files");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Tag("conformance")
  void theLockMatchesUpstreamAndTheDownloadIsARegistry() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (UpstreamFile file : UpstreamFile.all()) {
      files.put(
          "/" + file.repository() + "/" + file.commit() + "/" + file.path(),
          Files.readAllBytes(Upstream.registry(file.localPath())));
    }
    URI base = serve(path -> Optional.ofNullable(files.get(path)));
    assertThat(Run.khrogen("fetch", "--output", folder, "--base-url", base).exits(0).out())
        .contains("85 written");
    assertThat(Run.khrogen("fetch", "--output", folder, "--base-url", base).isClean().out())
        .contains("0 written");
    assertThat(Run.khrogen("diff", "bundled", folder).exits(0).out())
        .isEqualToIgnoringNewLines("No changes");
  }
}
