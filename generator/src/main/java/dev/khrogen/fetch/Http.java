package dev.khrogen.fetch;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;

/** Gets one file over HTTP, within a time limit for all of it. */
final class Http {
  private static final int MAX_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Duration CONNECT = Duration.ofSeconds(20);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

  private final Origin origin;
  private final Duration limit;
  private final Map<Optional<URI>, HttpClient> clients = new HashMap<>();

  Http(Origin origin, Duration limit) {
    this.origin = origin;
    this.limit = limit;
  }

  byte[] get(URI first) throws Failure, InputException {
    long deadline = System.nanoTime() + limit.toNanos();
    URI address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      HttpResponse<Void> response = send(address, first, body, deadline);
      int status = response.statusCode();
      Optional<String> location = response.headers().firstValue("Location");
      if (status == HttpURLConnection.HTTP_OK) {
        return unpacked(body.toByteArray());
      }
      if (!REDIRECTS.contains(status) || location.isEmpty()) {
        throw refusal(response);
      }
      address = redirected(address, location.get());
    }
    throw new Failure(Failure.Kind.REFUSED, "more than " + MAX_REDIRECTS + " redirects");
  }

  /** Redirects are followed by hand, so that a password goes to its own server alone. */
  private HttpResponse<Void> send(URI address, URI first, ByteArrayOutputStream body, long deadline)
      throws Failure, InputException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create(
                    address.getRawUserInfo() == null
                        ? address.toString()
                        : address.toString().replaceFirst("//[^/]*@", "//")))
            .header("Accept-Encoding", "gzip");
    if (address.getHost().equals(first.getHost()) && address.getPort() == first.getPort()) {
      credentials(first).ifPresent(value -> request.header("Authorization", value));
    }
    Optional<URI> proxy = origin.proxyFor(address);
    proxy
        .flatMap(Http::credentials)
        .ifPresent(value -> request.header("Proxy-Authorization", value));
    CompletableFuture<HttpResponse<Void>> answer =
        clients
            .computeIfAbsent(proxy, Http::client)
            .sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                    part -> part.ifPresent(bytes -> append(body, bytes))));
    try {
      return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new Failure(
          Failure.Kind.FINAL, "it took longer than the limit of " + limit.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(Failure.Kind.FINAL, "interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (body.size() > Limits.FILE_BYTES) {
        throw tooLarge();
      }
      throw new Failure(Failure.Kind.UNAVAILABLE, whyUnavailable(cause, body.size(), proxy));
    } finally {
      answer.cancel(true);
    }
  }

  private static String whyUnavailable(Throwable cause, int received, Optional<URI> proxy) {
    if (received > 0) {
      return "the answer was cut short after " + received + " bytes";
    }
    if (cause instanceof ConnectException) {
      return "no connection to "
          + proxy.map(via -> "the proxy " + Origin.shown(via)).orElse("the server");
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
  }

  private static void append(ByteArrayOutputStream body, byte[] bytes) {
    if (body.size() > Limits.FILE_BYTES) {
      throw new IllegalStateException("too large");
    }
    body.writeBytes(bytes);
  }

  private static Failure tooLarge() {
    return new Failure(
        Failure.Kind.REFUSED,
        "the answer is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
  }

  private static HttpClient client(Optional<URI> proxy) {
    HttpClient.Builder client =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT);
    proxy.ifPresent(
        via ->
            client.proxy(
                ProxySelector.of(
                    new InetSocketAddress(via.getHost(), via.getPort() < 0 ? 80 : via.getPort()))));
    return client.build();
  }

  private static Optional<String> credentials(URI address) {
    return Optional.ofNullable(address.getUserInfo())
        .map(
            user ->
                "Basic "
                    + Base64.getEncoder().encodeToString(user.getBytes(StandardCharsets.UTF_8)));
  }

  static URI redirected(URI from, String location) throws Failure {
    try {
      URI to = Origin.address(from.resolve(location).toString());
      if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
        throw new Failure(Failure.Kind.REFUSED, "the server redirects from https to http");
      }
      return to;
    } catch (IllegalArgumentException e) {
      throw new Failure(
          Failure.Kind.REFUSED, "the server redirects to what is no http or https address");
    }
  }

  /** The locked files are text, so the mark of gzip decides, whatever the headers say. */
  private static byte[] unpacked(byte[] body) throws Failure {
    if (body.length < 2 || body[0] != 0x1F || body[1] != (byte) 0x8B) {
      return body;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      byte[] content = in.readNBytes(Limits.FILE_BYTES);
      if (in.read() >= 0) {
        throw tooLarge();
      }
      return content;
    } catch (IOException e) {
      throw new Failure(Failure.Kind.DAMAGED, "the gzipped answer is cut short or damaged");
    }
  }

  private static Failure refusal(HttpResponse<Void> response) {
    int status = response.statusCode();
    Duration pause =
        response.headers().firstValue("Retry-After").map(Http::pause).orElse(Duration.ZERO);
    String message = "the server answers " + status;
    if (pause.compareTo(LONGEST_PAUSE) > 0) {
      return new Failure(
          Failure.Kind.FINAL,
          message + ", and asks to wait " + pause.toSeconds() + " s; try again then");
    }
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_PROXY_AUTH) {
      return new Failure(Failure.Kind.FINAL, message + "; give user:password@ in its address");
    }
    boolean passing =
        status == 429
            || status == HttpURLConnection.HTTP_CLIENT_TIMEOUT
            || status >= HttpURLConnection.HTTP_INTERNAL_ERROR;
    return new Failure(passing ? Failure.Kind.UNAVAILABLE : Failure.Kind.REFUSED, message, pause);
  }

  private static Duration pause(String retryAfter) {
    try {
      return retryAfter.matches("\\d{1,18}")
          ? Duration.ofSeconds(Long.parseLong(retryAfter))
          : Duration.between(
              Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
