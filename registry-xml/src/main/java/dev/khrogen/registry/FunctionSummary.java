package dev.khrogen.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a function of WebGL's core does.
 *
 * @param sentence in khrogen's own words
 * @param page on MDN
 */
public record FunctionSummary(String sentence, URI page) {
  private static final String MDN = "https://developer.mozilla.org/docs/Web/API/";
  private static final Map<String, FunctionSummary> BY_FUNCTION =
      new String(BundledFile.WEBGL_FUNCTIONS.bytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .collect(
              Collectors.toMap(
                  cells -> cells[0],
                  cells -> new FunctionSummary(cells[2], URI.create(MDN + cells[1]))));

  /** Returns that of a function, unless the function is newer than this release. */
  public static Optional<FunctionSummary> of(String function) {
    return Optional.ofNullable(BY_FUNCTION.get(function));
  }
}
