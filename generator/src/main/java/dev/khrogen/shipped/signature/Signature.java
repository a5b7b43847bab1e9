package dev.khrogen.shipped.signature;

import dev.khrogen.shipped.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * What generated code knows of a function. It is passed as one string, which costs javac and the
 * JVM far less than code that builds it, and is parsed at the first call.
 *
 * <pre>
 * signature = name {" " parameter} "|" providers {"|" alias [" " providers]}
 * parameter = name [use [elementBytes name {"," name}]]
 * use       = "&lt;" | "&gt;" | "!" | "@"                  in the order of {@link Use}
 * providers = [provider {" " provider}]
 * provider  = feature {"+" feature}
 * </pre>
 *
 * <p>In {@code glGetIntegerv pname data>4pname|GL_VERSION_1_0}, the function writes elements of 4
 * bytes to data, and pname decides how many.
 *
 * @param parameters empty if none is a pointer
 * @param sources the function's own name, and then its aliases
 */
@Internal
public record Signature(List<Parameter> parameters, List<Source> sources) {
  private static final String MARKS = "<>!@";

  /** What a function does with a parameter. */
  @Internal
  public enum Use {
    READS,
    WRITES,
    /** It keeps the address, or takes it as a value. */
    KEEPS,
    /** It is the display that decides which functions there are. */
    DISPLAY,
    VALUE
  }

  /**
   * A parameter.
   *
   * @param elementBytes 0 unless the driver computes the size
   * @param sizedBy the parameters from which it does
   */
  @Internal
  public record Parameter(String name, Use use, int elementBytes, List<String> sizedBy) {}

  /**
   * A name of the function.
   *
   * @param providers one of them must be there, with all of its versions and extensions
   */
  @Internal
  public record Source(String name, List<List<String>> providers) {}

  /** Reads what {@link #toString} writes. */
  public static Signature parse(String text) {
    List<String> parts = split(text, "\\|");
    List<String> head = split(parts.get(0), " ");
    List<Parameter> parameters = new ArrayList<>();
    for (String word : head.subList(1, head.size())) {
      parameters.add(parameter(word));
    }
    List<Source> sources = new ArrayList<>();
    sources.add(source(head.get(0), split(parts.get(1), " ")));
    for (String part : parts.subList(2, parts.size())) {
      List<String> words = split(part, " ");
      sources.add(source(words.get(0), words.subList(1, words.size())));
    }
    return new Signature(parameters, sources);
  }

  /** Returns the function's own name. */
  public String name() {
    return sources.get(0).name;
  }

  /** Returns the position of a parameter, or -1. */
  public int indexOf(String parameter) {
    int index = parameters.size() - 1;
    while (index >= 0 && !parameters.get(index).name.equals(parameter)) {
      index--;
    }
    return index;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name());
    for (Parameter parameter : parameters) {
      text.append(' ').append(parameter.name);
      if (parameter.use != Use.VALUE) {
        text.append(MARKS.charAt(List.of(Use.values()).indexOf(parameter.use)));
      }
      if (!parameter.sizedBy.isEmpty()) {
        text.append(parameter.elementBytes).append(String.join(",", parameter.sizedBy));
      }
    }
    for (int i = 0; i < sources.size(); i++) {
      StringJoiner words = new StringJoiner(" ", "|", "");
      if (i > 0) {
        words.add(sources.get(i).name);
      }
      for (List<String> provider : sources.get(i).providers) {
        words.add(String.join("+", provider));
      }
      text.append(words);
    }
    return text.toString();
  }

  private static Parameter parameter(String word) {
    for (int mark = 0; mark < MARKS.length(); mark++) {
      int at = word.indexOf(MARKS.charAt(mark));
      if (at >= 0) {
        boolean sized = at + 1 < word.length();
        return new Parameter(
            word.substring(0, at),
            Use.values()[mark],
            sized ? word.charAt(at + 1) - '0' : 0,
            sized ? split(word.substring(at + 2), ",") : List.of());
      }
    }
    return new Parameter(word, Use.VALUE, 0, List.of());
  }

  private static Source source(String name, List<String> words) {
    List<List<String>> providers = new ArrayList<>();
    for (String word : words) {
      providers.add(split(word, "\\+"));
    }
    return new Source(name, providers);
  }

  private static List<String> split(String text, String separator) {
    return text.isEmpty() ? List.of() : List.of(text.split(separator, -1));
  }
}
