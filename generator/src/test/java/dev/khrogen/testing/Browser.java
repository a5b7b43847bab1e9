package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The browsers of the conformance profile, with software rendering. A page comes from a loopback
 * server, and ends its run by posting to /report. The sample builds run this file as a program, so
 * it needs nothing but the JDK.
 */
public enum Browser {
  CHROMIUM,
  FIREFOX,
  WEBKIT;

  private static final int TIMEOUT_SECONDS = 300;
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static final String REPORTING =
      """
      <script>
      window.report = text => fetch('/report', {method: 'POST', body: text});
      window.onerror = (message, file, line, column, error) => report('uncaught: ' + message + ' ' + (error && error.stack));
      </script>\
      """;
  private static final String FIREFOX_PREFERENCES =
      """
      user_pref("webgl.force-enabled", true);
      user_pref("webgl.max-warnings-per-context", 0);
      user_pref("dom.max_script_run_time", 0);
      user_pref("app.normandy.enabled", false);
      user_pref("browser.aboutwelcome.enabled", false);
      user_pref("browser.shell.checkDefaultBrowser", false);
      user_pref("datareporting.policy.dataSubmissionEnabled", false);
      user_pref("toolkit.telemetry.enabled", false);
      user_pref("network.captive-portal-service.enabled", false);
      user_pref("network.connectivity-service.enabled", false);
      user_pref("network.dns.disabled", true);
      """;

  /** Takes a browser's name and a folder with an index.html, and prints what the page reports. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Browser browser = valueOf(args[0].toUpperCase(Locale.ROOT));
    Path site = Path.of(args[1]).toAbsolutePath();
    System.out.write(
        (args.length > 2 ? browser.serveAndOpen(site) : browser.visit(site)).getBytes(UTF_8));
    System.out.flush();
  }

  /** Runs scripts in order, and returns what they pass to {@code report}, or an uncaught error. */
  public String run(Path scratch, String... scripts) throws IOException, InterruptedException {
    Path site = Files.createTempDirectory(scratch, "site");
    StringBuilder page = new StringBuilder("<!doctype html><head></head><body>");
    for (int i = 0; i < scripts.length; i++) {
      Files.writeString(site.resolve(i + ".js"), scripts[i]);
      page.append("<script src='" + i + ".js'></script>");
    }
    Files.writeString(site.resolve("index.html"), page);
    return visit(site);
  }

  /** Root can give the server and the browser a network of their own, with only loopback in it. */
  private String visit(Path site) throws IOException, InterruptedException {
    if (!ROOT) {
      return serveAndOpen(site);
    }
    List<String> command =
        new ArrayList<>(
            List.of("unshare", "-n", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh"));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-D" + property() + "=" + program(),
            "-cp",
            System.getProperty("java.class.path"),
            Browser.class.getName(),
            name(),
            site.toString(),
            "isolated"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(output);
    }
    return output;
  }

  private String serveAndOpen(Path site) throws IOException {
    CompletableFuture<String> report = new CompletableFuture<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", exchange -> serve(exchange, site, report));
    server.start();
    try {
      Path home = Files.createTempDirectory(site.getParent(), "home");
      Path log = home.resolve("log.txt");
      ProcessBuilder builder =
          new ProcessBuilder(
              command(home, "http://127.0.0.1:" + server.getAddress().getPort() + "/index.html"));
      builder.environment().putAll(Map.of("HOME", home.toString(), "LIBGL_ALWAYS_SOFTWARE", "1"));
      Process browser = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      browser.onExit().thenRun(() -> report.completeExceptionally(new IOException("it ended")));
      try {
        return report.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
      } catch (java.util.concurrent.CompletionException e) {
        throw new IOException(this + " reported nothing: " + Files.readString(log), e);
      } finally {
        stop(browser);
      }
    } finally {
      server.stop(0);
    }
  }

  private static void serve(HttpExchange exchange, Path site, CompletableFuture<String> report)
      throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (path.equals("/report")) {
        report.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      }
      Path file = site.resolve(path.substring(1)).normalize();
      if (!file.startsWith(site) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      boolean page = path.endsWith(".html");
      exchange
          .getResponseHeaders()
          .set("Content-Type", (page ? "text/html" : "text/javascript") + "; charset=utf-8");
      exchange.sendResponseHeaders(200, 0);
      exchange
          .getResponseBody()
          .write(
              page
                  ? Files.readString(file).replace("<head>", "<head>" + REPORTING).getBytes(UTF_8)
                  : Files.readAllBytes(file));
    }
  }

  /** The X server gets a signal that lets it remove its lock file. */
  private static void stop(Process browser) {
    for (ProcessHandle process :
        Stream.concat(browser.descendants(), Stream.of(browser.toHandle())).toList()) {
      if (process.info().command().orElse("").endsWith("Xvfb")) {
        process.destroy();
      } else {
        process.destroyForcibly();
      }
    }
    browser.onExit().join();
  }

  private List<String> command(Path home, String address) throws IOException {
    if (this == CHROMIUM) {
      return chromium(home, "--remote-debugging-port=0", address);
    }
    if (this == WEBKIT) {
      return List.of("xvfb-run", "-a", program(), address);
    }
    Files.writeString(home.resolve("user.js"), FIREFOX_PREFERENCES);
    return List.of(
        "xvfb-run", "-a", program(), "--no-remote", "--profile", home.toString(), address);
  }

  /** Returns the command that starts a headless Chromium with a fresh profile. */
  public static List<String> chromium(Path scratch, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                CHROMIUM.program(),
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile")));
    if (ROOT) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(arguments));
    return command;
  }

  private String property() {
    return "khrogen." + name().toLowerCase(Locale.ROOT);
  }

  private String program() throws IOException {
    String usual =
        switch (this) {
          case CHROMIUM -> "chromium";
          case FIREFOX -> "firefox-esr";
          case WEBKIT -> miniBrowser();
        };
    return System.getProperty(property(), usual);
  }

  /** Distributions keep WebKit's browser among the libraries, and not on the path. */
  private static String miniBrowser() throws IOException {
    try (Stream<Path> found =
        Files.find(Path.of("/usr/lib"), 3, (path, attributes) -> path.endsWith("MiniBrowser"))) {
      return found.map(Path::toString).sorted().findFirst().orElse("MiniBrowser");
    }
  }
}
