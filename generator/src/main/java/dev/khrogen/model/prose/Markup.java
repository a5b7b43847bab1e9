package dev.khrogen.model.prose;

import dev.khrogen.diagnostic.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Rich text, with the element names of HTML. Emitters must treat all of it as untrusted. */
public sealed interface Markup {
  /** Returns where it starts. */
  Location location();

  /** Returns the characters without the markup, white space as it stands. */
  String rawText();

  /** Returns the characters without the markup, on one line. */
  default String plainText() {
    return oneLine(rawText()).strip();
  }

  /** Returns text with each run of white space, non-breaking spaces too, as one space. */
  static String oneLine(String text) {
    char[] line = text.toCharArray();
    int length = 0;
    for (char c : line) {
      if (!isSpace(c)) {
        line[length++] = c;
      } else if (length == 0 || line[length - 1] != ' ') {
        line[length++] = ' ';
      }
    }
    return new String(line, 0, length);
  }

  /** Returns text without the white space at its ends, non-breaking spaces too. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  /** A run of characters. */
  record Text(String rawText, Location location) implements Markup {}

  /** An element with its content. */
  record Element(
      String name, Map<String, String> attributes, List<Markup> children, Location location)
      implements Markup {
    private static final Set<String> INLINE =
        Set.of("a", "b", "cite", "code", "em", "i", "span", "strong", "sub", "sup", "tt", "var");

    /** Copies the collections. */
    public Element {
      attributes = Map.copyOf(attributes);
      children = List.copyOf(children);
    }

    @Override
    public String rawText() {
      if (children.size() == 1) {
        return children.get(0).rawText();
      }
      StringBuilder text = new StringBuilder();
      children.forEach(child -> text.append(child.rawText()));
      return text.toString();
    }

    /** Returns whether the element stands inside a sentence, and does not start a block. */
    public boolean isInline() {
      return INLINE.contains(name);
    }

    /** Returns the value of an attribute, or "" if it is absent. */
    public String attribute(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    /** Returns the children that are elements with one of these names. */
    public List<Element> elements(String... names) {
      List<String> wanted = List.of(names);
      return childElements().filter(e -> wanted.contains(e.name)).toList();
    }

    /** Returns the outermost elements of a name, at any depth. */
    public List<Element> find(String wanted) {
      return childElements()
          .flatMap(e -> e.name.equals(wanted) ? Stream.of(e) : e.find(wanted).stream())
          .toList();
    }

    /** Returns this element without the elements of these names, at any depth. */
    public Element without(String... names) {
      List<Markup> kept = new ArrayList<>();
      for (Markup child : children) {
        if (!(child instanceof Element element)) {
          kept.add(child);
        } else if (!List.of(names).contains(element.name)) {
          kept.add(element.without(names));
        }
      }
      return new Element(name, attributes, kept, location);
    }

    private Stream<Element> childElements() {
      return children.stream().filter(Element.class::isInstance).map(Element.class::cast);
    }
  }
}
