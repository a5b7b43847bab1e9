package dev.khrogen.fetch;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where upstream files come from.
 *
 * @param base empty for the environment's mirror, or else GitHub
 * @param cache empty for the user's
 * @param proxy gives the proxy for an address; where it gives none, the environment decides
 */
public record Origin(
    Optional<URI> base,
    Optional<Path> cache,
    boolean offline,
    Function<URI, Optional<URI>> proxy,
    Consumer<String> progress,
    Map<String, String> environment) {
  /** The server that has the locked files. */
  public static final URI GITHUB = URI.create("https://raw.githubusercontent.com/");

  private static final String MIRROR_VARIABLE = "KHROGEN_BASE_URL";
  private static final Pattern CREDENTIALS = Pattern.compile("(^[a-zA-Z]*:?/+|^).*@");

  /**
   * Reads the address of a server.
   *
   * @throws IllegalArgumentException if it is not one of http or https
   */
  public static URI address(String text) {
    try {
      URI address = new URI(text);
      if (address.getHost() != null && String.valueOf(address.getScheme()).matches("(?i)https?")) {
        return address;
      }
    } catch (URISyntaxException e) {
      // Its message would show a password.
    }
    throw new IllegalArgumentException("'" + shown(text) + "' is no http or https address");
  }

  /** Returns an address without its user and password. */
  static String shown(Object address) {
    return CREDENTIALS.matcher(address.toString()).replaceFirst("$1");
  }

  /** Returns the address, not yet checked, of an environment's mirror, or else GitHub's. */
  public static String defaultAddress(Map<String, String> environment) {
    return variable(environment, MIRROR_VARIABLE).orElse(GITHUB.toString());
  }

  URI server() throws InputException {
    return base.isPresent()
        ? base.get()
        : addressFrom(MIRROR_VARIABLE, defaultAddress(environment));
  }

  /** Returns the folder that a system, named as in os.name, has for such files. */
  Path cacheFolder(String system) {
    return cache
        .or(() -> variable("KHROGEN_CACHE").map(Path::of))
        .orElse(userCaches(system).resolve("khrogen"));
  }

  private Path userCaches(String system) {
    if (system.startsWith("Windows")) {
      return variable("LOCALAPPDATA")
          .map(Path::of)
          .orElse(home("USERPROFILE").resolve("AppData/Local"));
    }
    return variable("XDG_CACHE_HOME")
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElse(home("HOME").resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache"));
  }

  private Path home(String name) {
    return Path.of(variable(name).orElse(System.getProperty("user.home")));
  }

  /** Reads the variables as curl does. */
  Optional<URI> proxyFor(URI address) throws InputException {
    Optional<URI> given = proxy.apply(address);
    if (given.isPresent()) {
      return given;
    }
    String host = address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    boolean exempt =
        Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .anyMatch(
                entry ->
                    entry.equals("*")
                        || entry.equals(host + ":" + address.getPort())
                        || ("." + host).endsWith("." + entry.replaceFirst("^\\*?\\.", "")));
    String own = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    String name = variable(own).isPresent() ? own : "all_proxy";
    Optional<String> value = variable(name);
    if (exempt || value.isEmpty()) {
      return Optional.empty();
    }
    String text = value.get();
    return Optional.of(addressFrom(name, text.contains("://") ? text : "http://" + text));
  }

  private static URI addressFrom(String name, String text) throws InputException {
    try {
      return address(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Location.NONE, "the variable " + name + " is wrong: " + e.getMessage());
    }
  }

  private Optional<String> variable(String name) {
    return variable(environment, name);
  }

  private static Optional<String> variable(Map<String, String> environment, String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(environment::get)
        .filter(value -> value != null && !value.isBlank())
        .findFirst();
  }
}
