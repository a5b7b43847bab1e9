package dev.khrogen.read.c;

import dev.khrogen.model.Api;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells which API a registry in XML is about, without parsing it. They all have one root element.
 */
public final class RegistryApis {
  private static final Pattern VALUE =
      Pattern.compile("\\s*=\\s*[\"'](?:&#?\\w+;|[\\s\\h])*+(\\w+)");
  private static final Pattern FEATURE =
      Pattern.compile("<feature\\b[^<>]{0,500}?\\bapi" + VALUE.pattern());

  private RegistryApis() {}

  /** Returns an API that the file names. The extensions stand last, so the search starts there. */
  public static Optional<Api.Kind> known(String xml) {
    String attribute = " supported";
    Matcher value = VALUE.matcher(xml);
    for (int at = xml.lastIndexOf(attribute); at >= 0; at = xml.lastIndexOf(attribute, at - 1)) {
      if (value.region(at + attribute.length(), xml.length()).lookingAt()
          && Api.Kind.byId(value.group(1)).isPresent()) {
        return Api.Kind.byId(value.group(1));
      }
    }
    return ofVersions(xml).flatMap(name -> Api.Kind.byId(name).stream()).findFirst();
  }

  /** Returns the API of each version, be it one that khrogen does not know. */
  public static Stream<String> ofVersions(String xml) {
    return FEATURE.matcher(xml).results().map(feature -> feature.group(1));
  }
}
