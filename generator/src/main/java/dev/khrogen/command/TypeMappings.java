package dev.khrogen.command;

import com.palantir.javapoet.ClassName;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.family.Model;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The IDL types that a user replaces with classes of their own. */
public record TypeMappings(Map<String, String> classNames) {
  /** No mapping. */
  public static final TypeMappings NONE = new TypeMappings(Map.of());

  private static final Pattern CLASS_NAME =
      Pattern.compile("([a-z_]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*");

  /**
   * Copies the map.
   *
   * @throws IllegalArgumentException if a class name is not qualified
   */
  public TypeMappings {
    classNames = Collections.unmodifiableMap(new TreeMap<>(classNames));
    classNames.forEach(
        (idl, name) -> {
          if (name == null || !CLASS_NAME.matcher(name).matches() || !SourceVersion.isName(name)) {
            throw new IllegalArgumentException(
                "invalid class name '"
                    + name
                    + "' for "
                    + idl
                    + ": give it with its package, such as elemental2.webgl.WebGLTexture");
          }
        });
  }

  /** Returns the classes, and warns of each name that no mapping can apply to. */
  Map<String, ClassName> resolve(Model model, Diagnostics diagnostics) {
    if (classNames.isEmpty()) {
      return Map.of();
    }
    Set<String> mappable = model.mappableTypes();
    if (mappable.isEmpty()) {
      diagnostics.warning(Location.NONE, "type mappings are not used for a native API");
      return Map.of();
    }

    Map<String, ClassName> classes = new HashMap<>();
    classNames.forEach(
        (idl, name) -> {
          if (mappable.contains(idl)) {
            classes.put(idl, ClassName.bestGuess(name));
          } else {
            diagnostics.warning(
                Location.NONE,
                "the mapping of "
                    + idl
                    + " is not used, as the selection has no such object type"
                    + Suggestions.didYouMean(idl, mappable));
          }
        });
    return classes;
  }
}
