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
 * signature = name [kind] {" " parameter} "|" providers {"|" alias [" " providers]}
 * parameter = name [use] [kind]
 * use       = "&lt;" | "&gt;" | "!" | "@"                  in the order of {@link Use}
 * kind      = ":" letter                         the first of KINDS for {@link Kind#PLAIN}, and so on
 * providers = [provider {" " provider}]
 * provider  = feature {"+" feature}
 * </pre>
 *
 * <p>In {@code glGetIntegerv pname:e data>:i|GL_VERSION_1_0}, pname is an enum, and the function
 * writes ints to data.
 *
 * @param parameters empty if all are plain values
 * @param sources the function's own name, and then its aliases
 */
@Internal
public record Signature(Kind result, List<Parameter> parameters, List<Source> sources) {
  private static final String KINDS = "-emtTbsijfd";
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

  /** What a value is, or what a pointer leads to, for a trace. */
  @Internal
  public enum Kind {
    PLAIN,
    ENUM,
    BITS,
    TEXT,
    TEXTS,
    BYTES,
    SHORTS,
    INTS,
    LONGS,
    FLOATS,
    DOUBLES
  }

  /** A parameter. */
  @Internal
  public record Parameter(String name, Use use, Kind kind) {}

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
    Parameter own = parameter(head.get(0));
    sources.add(source(own.name, split(parts.get(1), " ")));
    for (String part : parts.subList(2, parts.size())) {
      List<String> words = split(part, " ");
      sources.add(source(words.get(0), words.subList(1, words.size())));
    }
    return new Signature(own.kind, parameters, sources);
  }

  /** Returns the function's own name. */
  public String name() {
    return sources.get(0).name;
  }

  /** Returns whether the function writes to one of its parameters. */
  public boolean writes() {
    boolean writes = false;
    for (Parameter parameter : parameters) {
      writes |= parameter.use == Use.WRITES;
    }
    return writes;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name()).append(suffix(result));
    for (Parameter parameter : parameters) {
      text.append(' ').append(parameter.name);
      if (parameter.use != Use.VALUE) {
        text.append(MARKS.charAt(List.of(Use.values()).indexOf(parameter.use)));
      }
      text.append(suffix(parameter.kind));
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

  private static String suffix(Kind kind) {
    return kind == Kind.PLAIN ? "" : ":" + KINDS.charAt(List.of(Kind.values()).indexOf(kind));
  }

  private static Parameter parameter(String word) {
    int colon = word.indexOf(':');
    Kind kind = colon < 0 ? Kind.PLAIN : Kind.values()[KINDS.indexOf(word.charAt(colon + 1))];
    String head = colon < 0 ? word : word.substring(0, colon);
    int mark = MARKS.indexOf(head.charAt(head.length() - 1));
    return mark < 0
        ? new Parameter(head, Use.VALUE, kind)
        : new Parameter(head.substring(0, head.length() - 1), Use.values()[mark], kind);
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
