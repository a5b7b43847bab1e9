package dev.khrogen.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.command.Fetch;
import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.write.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetcherTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<String> progress = new ArrayList<>();
  private final List<Duration> pauses = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private Duration timeLimit = Duration.ofMinutes(1);

  private static List<UpstreamFile> files(String... names) {
    return Stream.of(names)
        .map(name -> new UpstreamFile(Sha256.of(name.getBytes(UTF_8)), "f", "o/r", "c", name))
        .toList();
  }

  private Origin origin(Optional<String> base) {
    return new Origin(
        base.map(URI::create),
        Optional.empty(),
        false,
        address -> Optional.empty(),
        progress::add,
        environment);
  }

  /** Returns the errors. */
  private String fetch(String base, String... names) throws InputException {
    new Fetcher(origin(Optional.of(base)), timeLimit, pauses::add)
        .fetch(files(names), file -> folder.resolve(file.path()), diagnostics);
    return diagnostics.toList().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
  }

  @Test
  void skipsRetriesAndKeepsNothingWrong() throws Exception {
    Fixtures.write(folder.resolve("present"), "present");
    Fixtures.write(folder.resolve("tampered"), "older");
    AtomicInteger calls = new AtomicInteger();
    try (Mirror mirror =
        new Mirror(
            exchange ->
                Mirror.send(
                    exchange, calls.getAndIncrement() == 0 ? 503 : 200, "flaky".getBytes(UTF_8)))) {
      assertThat(fetch(mirror.address(), "present", "flaky", "tampered"))
          .hasLineCount(1)
          .contains("/o/r/c/tampered", "SHA-256");
      assertThat(mirror.fileNames()).hasSize(5).startsWith("flaky", "flaky");
    }
    assertThat(Fixtures.tree(folder, ""))
        .hasToString("{flaky=flaky, present=present, tampered=older}");
    assertThat(progress).containsExactly("[2/3] f/flaky", "[3/3] f/tampered");
  }

  @Test
  void givesUpOnAServerThatIsDownAndShowsNoPassword() throws IOException {
    try (Mirror mirror = new Mirror(exchange -> Mirror.send(exchange, 503, new byte[0]))) {
      String base = mirror.address().replace("//", "//me:secret@");
      assertThat(Run.khrogen("fetch", "--output", folder, "--base-url", base).exits(1).err())
          .contains("the server answers 503", "gave up after 3 files")
          .doesNotContain("secret");
      for (String wrong :
          List.of(
              base.replace("http", "ftp"), base + "/a b", base.replace("secret", "sec/secret"))) {
        assertThat(Run.khrogen("fetch", "--output", folder, "--base-url", wrong).exits(2).err())
            .contains("no http or https address")
            .doesNotContain("secret");
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 503})
  void waitsAsLongAsTheServerAsksAlsoBeforeTheNextFile(int status) throws Exception {
    try (Mirror mirror =
        new Mirror(
            exchange -> {
              exchange
                  .getResponseHeaders()
                  .add(
                      "Retry-After",
                      Mirror.fileName(exchange).equals("a")
                          ? "7"
                          : "Fri, 31 Dec 2100 23:59:59 GMT");
              Mirror.send(exchange, status, new byte[0]);
            })) {
      assertThatThrownBy(() -> fetch(mirror.address(), "a", "b", "c"))
          .hasMessageStartingWith("gave up");
      assertThat(mirror.fileNames()).containsExactly("a", "a", "a", "b");
    }
    assertThat(pauses).map(Duration::toSeconds).containsExactly(0L, 7L, 7L, 7L);
    assertThat(diagnostics.toList().get(1).message()).contains("asks to wait");
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 307, 308})
  void followsARedirectButKeepsThePasswordFromOtherServers(int status) throws Exception {
    try (Mirror second = new Mirror(Mirror::sendName);
        Mirror first =
            new Mirror(
                exchange -> {
                  exchange.getResponseHeaders().add("Location", second.address() + "/a");
                  Mirror.send(exchange, status, new byte[0]);
                })) {
      assertThat(fetch(first.address().replace("//", "//me:pw@"), "a")).isEmpty();
      assertThat(first.requests.get(0).getRequestHeaders().getFirst("Authorization"))
          .isEqualTo("Basic bWU6cHc=");
      assertThat(second.requests.get(0).getRequestHeaders()).doesNotContainKey("Authorization");
    }
  }

  @Test
  void aMissingPasswordEndsTheRun() throws IOException {
    try (Mirror mirror = new Mirror(exchange -> Mirror.send(exchange, 401, new byte[0]))) {
      assertThatThrownBy(() -> fetch(mirror.address(), "a", "b")).hasMessageStartingWith("gave up");
      assertThat(mirror.fileNames()).containsExactly("a");
    }
  }

  @Test
  void aRedirectMayGoToHttpsButNotBack() throws Failure {
    assertThat(Http.redirected(URI.create("http://127.0.0.1/a"), "https://127.0.0.1/b"))
        .hasScheme("https");
    assertThatThrownBy(
            () -> Http.redirected(URI.create("https://127.0.0.1/a"), "http://127.0.0.1/b"))
        .hasMessageContaining("from https to http");
  }

  @Test
  void theEnvironmentNamesAProxyAndAMirror() throws Exception {
    try (Mirror mirror = new Mirror(Mirror::sendName);
        Mirror proxy = new Mirror(Mirror::sendName)) {
      environment.put("HTTP_PROXY", proxy.address().replace("http://", "me:pw@"));
      assertThat(fetch(mirror.address(), "a")).isEmpty();
      assertThat(proxy.requests.get(0).getRequestURI()).hasToString(mirror.address() + "/o/r/c/a");
      assertThat(proxy.requests.get(0).getRequestHeaders().getFirst("Proxy-Authorization"))
          .isEqualTo("Basic bWU6cHc=");
      environment.put("no_proxy", ".example.com, 127.0.0.1");
      assertThat(fetch(mirror.address(), "b")).isEmpty();
      assertThat(mirror.fileNames()).containsExactly("b");
      environment.put("KHROGEN_BASE_URL", mirror.address());
      assertThat(origin(Optional.empty()).server()).hasToString(mirror.address());
    }
  }

  @Test
  void unpacksGzipNamesACutAndGoesOnAfterMissingFiles() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write("packed".getBytes(UTF_8));
    }
    try (Mirror mirror =
        new Mirror(
            exchange -> {
              if (Mirror.fileName(exchange).equals("cut")) {
                exchange.sendResponseHeaders(200, 3);
                exchange.getResponseBody().write('c');
                exchange.getResponseBody().flush();
                throw new IOException("cut");
              }
              exchange.getResponseHeaders().add("Content-Encoding", "gzip");
              Mirror.send(
                  exchange,
                  Mirror.fileName(exchange).equals("packed") ? 200 : 404,
                  packed.toByteArray());
            })) {
      assertThat(fetch(mirror.address(), "a", "b", "c", "d", "cut", "packed"))
          .hasLineCount(5)
          .contains("answers 404", "cut short")
          .doesNotContain("hash");
      assertThat(mirror.fileNames()).startsWith("a", "b", "c", "d");
    }
    assertThat(Fixtures.tree(folder, "")).hasToString("{packed=packed}");
  }

  @Test
  void aBodyThatDripsForEverMeetsTheTimeLimit() throws Exception {
    timeLimit = Duration.ofSeconds(1);
    try (Mirror mirror =
        new Mirror(
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              while (!Thread.currentThread().isInterrupted()) {
                exchange.getResponseBody().write('a');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(50_000_000);
              }
            })) {
      assertThat(fetch(mirror.address(), "a")).contains("longer than the limit of 1 s");
    }
  }

  @Test
  void aNewLockRemovesOnlyWhatWasWrittenForAnOldOne() throws IOException {
    Fixtures.write(folder.resolve("f/mine"), "mine");
    try (Mirror mirror = new Mirror(Mirror::sendName)) {
      Origin origin = origin(Optional.of(mirror.address()));
      assertThat(
              new Fetch(origin, folder, files("old", "edited", "mine", "kept"))
                  .execute()
                  .succeeded())
          .isTrue();
      Fixtures.write(folder.resolve("f/edited"), "by hand");
      assertThat(new Fetch(origin, folder, files("kept", "new")).execute().summary())
          .endsWith("1 written, 1 unchanged, 1 removed");
    }
    assertThat(Fixtures.tree(folder.resolve("f"), "").keySet())
        .containsExactly("edited", "kept", "mine", "new");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, HOME, /h/.cache/khrogen",
    "Linux, XDG_CACHE_HOME, /h/khrogen",
    "Mac OS X, HOME, /h/Library/Caches/khrogen",
    "Windows 11, LOCALAPPDATA, /h/khrogen",
    "Linux, KHROGEN_CACHE, /h"
  })
  void theCacheIsInThePlatformsPlace(String system, String variable, Path expected) {
    environment.put(variable, "/h");
    assertThat(origin(Optional.empty()).cacheFolder(system)).isEqualTo(expected);
  }
}
