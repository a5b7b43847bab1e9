package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.WebLinks;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.idl.IdlParser;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How optional values, lists and enums stand in attributes. An absent attribute is null. */
final class Attributes {
  private Attributes() {}

  static @Nullable String join(List<String> words) {
    return words.isEmpty() ? null : String.join(" ", words);
  }

  static List<String> split(@Nullable String words) {
    return words == null || words.isBlank() ? List.of() : List.of(words.strip().split("\\s+"));
  }

  static @Nullable String text(Optional<?> value) {
    return value.map(Object::toString).orElse(null);
  }

  static @Nullable Boolean flag(boolean value) {
    return value ? Boolean.TRUE : null;
  }

  static boolean isSet(@Nullable Boolean flag) {
    return flag != null && flag;
  }

  static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The schema has already limited the attribute to the enum's values. */
  static <E extends Enum<E>> E constant(Class<E> type, String id) {
    return Enum.valueOf(type, id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static Optional<URI> link(@Nullable String link) {
    return Optional.ofNullable(link).flatMap(href -> WebLinks.resolve(Optional.empty(), href));
  }

  /** Reads a type in the syntax of Web IDL. */
  static Optional<TypeRef> type(@Nullable String idl, Location location) throws InputException {
    return idl == null
        ? Optional.empty()
        : Optional.of(IdlParser.parseType(new Markup.Text(idl, location), new Diagnostics()));
  }

  /** A conversion to the model, which finds what the schema cannot express. */
  interface Conversion<X, M> {
    M apply(X xml) throws InputException;
  }

  static <X, M> List<M> convert(List<X> elements, Conversion<X, M> conversion)
      throws InputException {
    List<M> result = new ArrayList<>();
    for (X element : elements) {
      result.add(conversion.apply(element));
    }
    return result;
  }
}
