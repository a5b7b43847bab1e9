package dev.khrogen.model.prose;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** The one rule for which addresses in a registry may become links. */
public final class WebLinks {
  private WebLinks() {}

  /**
   * Returns the absolute http or https address that {@code href} means on the page {@code base}.
   */
  public static Optional<URI> resolve(Optional<URI> base, String href) {
    try {
      URI given = new URI(href.strip());
      URI uri = base.map(page -> page.resolve(given)).orElse(given);
      boolean web = "https".equals(uri.getScheme()) || "http".equals(uri.getScheme());
      return web && uri.getHost() != null ? Optional.of(uri) : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
