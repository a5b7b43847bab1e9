package dev.khrogen.emit.java;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Hands out names that are legal and distinct in one scope, by adding underscores. */
public final class JavaNames {
  /** Legal for members, but not for types; and the simple names that generated code relies on. */
  private static final List<String> RESERVED_TYPES =
      List.of(
          "record",
          "var",
          "yield",
          "sealed",
          "permits",
          "java",
          "Object",
          "String",
          "Boolean",
          "Byte",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double",
          "Void",
          "Math",
          "System",
          "Enum",
          "Class",
          "Override",
          "Deprecated",
          "FunctionalInterface",
          "SuppressWarnings",
          "StringBuilder",
          "Iterable",
          "Throwable",
          "Error",
          "RuntimeException",
          "AssertionError",
          "IllegalArgumentException",
          "ArithmeticException",
          "UnsupportedOperationException",
          "CON",
          "PRN",
          "AUX",
          "NUL");

  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");
  private static final Pattern WINDOWS_PORT = Pattern.compile("(?i)(COM|LPT)\\d");

  private final Set<String> taken = new HashSet<>();
  private final boolean ignoreCase;

  private JavaNames(boolean ignoreCase, List<String> reserved) {
    this.ignoreCase = ignoreCase;
    reserved.forEach(name -> taken.add(key(name)));
  }

  /** Returns a scope for types. They become files, so case does not tell them apart. */
  public static JavaNames forTypes() {
    return new JavaNames(true, RESERVED_TYPES);
  }

  /** Returns a scope for fields or parameters. */
  public static JavaNames forVariables(String... reserved) {
    return new JavaNames(false, List.of(reserved));
  }

  /** Returns a name as close as possible to the wanted one, and keeps it from being used again. */
  public String claim(String wanted) {
    String name = identifier(wanted);
    if (ignoreCase && WINDOWS_PORT.matcher(name).matches()) {
      name += "_";
    }
    String candidate = name;
    for (int attempt = 1; !taken.add(key(candidate)); attempt++) {
      candidate = name + "_" + (attempt == 1 ? "" : attempt);
    }
    return candidate;
  }

  /** Claims a name with an underscore, which can hide no field or class that its enum uses. */
  public String claimEnumConstant(String wanted) {
    return claim(wanted.contains("_") ? wanted : wanted + "_");
  }

  /** Returns a method name that is legal and clashes with no method of Object. */
  public static String method(String name) {
    return OBJECT_METHODS.contains(name) ? name + "_" : identifier(name);
  }

  /** Returns OES_vertex_array_object as OESVertexArrayObject, and WEBGL_ as WebGL. */
  public static String camelCase(String registryName) {
    return Stream.of(registryName.replaceFirst("^WEBGL_", "WebGL_").split("[_\\W]"))
        .map(JavaNames::capitalize)
        .collect(joining());
  }

  /** Returns the word with a capital first letter. */
  public static String capitalize(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String identifier(String name) {
    StringBuilder safe = new StringBuilder(name);
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      if (c > 'z' || !Character.isLetterOrDigit(c)) {
        safe.setCharAt(i, '_');
      }
    }
    if (safe.isEmpty() || Character.isDigit(safe.charAt(0))) {
      safe.insert(0, '_');
    }
    return SourceVersion.isKeyword(safe) ? safe + "_" : safe.toString();
  }

  private String key(String name) {
    return ignoreCase ? name.toLowerCase(Locale.ROOT) : name;
  }
}
