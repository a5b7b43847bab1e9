package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.read.c.CDeclarations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads members, parameters and results. */
record Declarations(Map<String, String> aliases, Values values) {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(const )?(?:struct )?(\\w+)((?: ?\\*| ?const\\b){0,6}) ?(\\w+) ?((?:\\[ ?\\w+ ?]"
              + " ?){0,4})(?:: ?(\\d{1,2}))?");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final String TERMINATED = "null-terminated";
  private static final int MAX_ELEMENTS = 1 << 20;

  /** Returns an element's C, without its comment. */
  static String source(Markup.Element element) {
    StringBuilder text = new StringBuilder();
    for (Markup child : element.children()) {
      if (child instanceof Markup.Element inner) {
        text.append(
            inner.name().equals("comment")
                ? ""
                : inner.name().equals("name") ? " " + inner.rawText() : inner.rawText());
      } else {
        text.append(child.rawText());
      }
    }
    return text.toString();
  }

  List<Declaration> all(Markup.Element parent, String name) throws InputException {
    List<Declaration> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Markup.Element element : applying(parent, name)) {
      Declaration declared = of(element);
      if (!names.add(declared.name())) {
        throw new InputException(element.location(), declared.name() + " is declared twice");
      }
      all.add(declared);
    }
    return all;
  }

  static List<Markup.Element> applying(Markup.Element parent, String name) {
    return parent.elements(name).stream()
        .filter(element -> VulkanXml.applies(element.attribute("api")))
        .toList();
  }

  Declaration of(Markup.Element element) throws InputException {
    List<String> lengths =
        VulkanXml.list(element.attribute(element.attribute("altlen").isEmpty() ? "len" : "altlen"));
    return of(
        source(element),
        lengths,
        element.attribute("optional").startsWith("true")
            || element.attribute("noautovalidity").equals("true"),
        element.location());
  }

  Declaration of(String source, List<String> lengths, boolean optional, Location location)
      throws InputException {
    String text = Markup.oneLine(source).strip();
    Matcher m = SYNTAX.matcher(text);
    if (text.length() > 4 * Limits.NAME_LENGTH
        || !m.matches()
        || (m.group(3).isEmpty() && m.end(2) == m.start(4))) {
      throw new InputException(
          location,
          "cannot read '"
              + text.substring(0, Math.min(80, text.length()))
              + "' as a C declaration");
    }
    List<Integer> dimensions = new ArrayList<>();
    long elements = 1;
    for (Matcher word = WORD.matcher(m.group(5)); word.find(); ) {
      VulkanApi.Value named = values.values.get(word.group());
      long size =
          word.group().matches("\\d{1,9}")
              ? Long.parseLong(word.group())
              : named == null ? 0 : named.constant().token().map(Token::value).orElse(0L);
      elements *= Math.min(size, MAX_ELEMENTS + 1L);
      if (size < 1 || elements > MAX_ELEMENTS) {
        throw new InputException(
            location,
            "the size "
                + word.group()
                + " of "
                + m.group(4)
                + " is no number from 1 to "
                + MAX_ELEMENTS);
      }
      dimensions.add((int) size);
    }
    int pointers = (int) m.group(3).chars().filter(c -> c == '*').count();
    Optional<String> length =
        lengths.stream().findFirst().filter(first -> !first.equals(TERMINATED));
    boolean isText =
        m.group(2).equals("char")
            && (lengths.contains(TERMINATED)
                || (length.isEmpty() && m.group(1) != null && pointers == 1));
    return new Declaration(
        CDeclarations.checkedName(m.group(4), location),
        aliases.getOrDefault(m.group(2), m.group(2)),
        pointers,
        m.group(1) != null,
        List.copyOf(dimensions),
        m.group(6) == null ? 0 : Integer.parseInt(m.group(6)),
        length,
        isText,
        optional,
        text,
        location);
  }
}
