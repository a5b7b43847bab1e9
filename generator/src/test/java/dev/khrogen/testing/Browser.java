package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a page in headless Chromium, served from a loopback port. */
public final class Browser {
  private static final int TIMEOUT_SECONDS = 240;

  private Browser() {}

  /**
   * Runs scripts in order, and returns what they pass to {@code report(text)}. An uncaught error is
   * reported in its place.
   */
  public static String run(Path scratch, String... scripts) {
    String page =
        """
        <!doctype html><meta charset="utf-8"><body><script>
        window.report = text => fetch('/report', {method: 'POST', body: text});
        window.onerror = (message, file, line, column, error) => report('uncaught: ' + message + ' ' + (error && error.stack));
        </script>\
        """
            + IntStream.range(0, scripts.length)
                .mapToObj(i -> "<script src='/" + i + ".js'></script>")
                .collect(joining());
    CompletableFuture<String> report = new CompletableFuture<>();
    try {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext(
          "/",
          exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/report")) {
              report.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            }
            boolean script = path.matches("/\\d+\\.js");
            exchange
                .getResponseHeaders()
                .set("Content-Type", script ? "text/javascript" : "text/html");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
              body.write(
                  (script ? scripts[Integer.parseInt(path.replaceAll("\\D", ""))] : page)
                      .getBytes(UTF_8));
            }
          });
      server.start();
      try {
        return visit(scratch, "http://localhost:" + server.getAddress().getPort() + "/", report);
      } finally {
        server.stop(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the conformance profile needs Chromium", e);
    }
  }

  private static String visit(Path scratch, String address, CompletableFuture<String> report)
      throws IOException {
    Process chromium =
        new ProcessBuilder(command(scratch, "--remote-debugging-port=0", address))
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("chromium.log").toFile())
            .start();
    try {
      return report.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    } finally {
      List<ProcessHandle> processes =
          Stream.concat(chromium.descendants(), Stream.of(chromium.toHandle())).toList();
      processes.forEach(ProcessHandle::destroyForcibly);
      chromium.onExit().join();
    }
  }

  /** Returns the command that starts Chromium with a fresh profile and software rendering. */
  public static List<String> command(Path scratch, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("khrogen.chromium", "chromium"),
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(arguments));
    return command;
  }
}
