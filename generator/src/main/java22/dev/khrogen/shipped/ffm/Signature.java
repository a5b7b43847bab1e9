package dev.khrogen.shipped.ffm;

import java.util.ArrayList;
import java.util.List;

/**
 * What the generated code says of a function, as in "glGetIntegerv pname
 * data>4pname|GL_VERSION_1_0".
 *
 * <p>After its name come its parameters. A pointer has a mark for its {@link Use}, the bytes of an
 * element, and the parameters that decide its size. After each bar comes a name under which to look
 * for the function, which the first leaves out, and then what provides it. A provider may be
 * several things joined by plus signs.
 */
final class Signature {
  /** What a function does with a parameter. */
  enum Use {
    VALUE,
    READS,
    WRITES,
    KEEPS,
    DISPLAY
  }

  /** A parameter, with the names of those on which the driver computes its size. */
  record Parameter(String name, Use use, int elementBytes, List<String> sizedBy) {}

  /** A name of the function, and the alternatives of which a context needs one. */
  record Source(String name, List<String> providers) {}

  private static final String MARKS = "<>!@";

  final String name;
  final List<Parameter> parameters = new ArrayList<>();
  final List<Source> sources = new ArrayList<>();

  Signature(String text) {
    String[] parts = text.split("\\|", -1);
    String[] words = parts[0].split(" ", -1);
    name = words[0];
    for (int i = 1; i < words.length; i++) {
      parameters.add(parameter(words[i]));
    }
    for (int i = 1; i < parts.length; i++) {
      List<String> names = parts[i].isEmpty() ? List.of() : List.of(parts[i].split(" ", -1));
      sources.add(
          i == 1
              ? new Source(name, names)
              : new Source(names.get(0), names.subList(1, names.size())));
    }
  }

  /** Returns the position of a parameter, or -1. */
  int indexOf(String parameter) {
    int index = parameters.size() - 1;
    while (index >= 0 && !parameters.get(index).name.equals(parameter)) {
      index--;
    }
    return index;
  }

  private static Parameter parameter(String word) {
    for (int mark = 0; mark < MARKS.length(); mark++) {
      int at = word.indexOf(MARKS.charAt(mark));
      if (at >= 0) {
        boolean sized = at + 1 < word.length();
        return new Parameter(
            word.substring(0, at),
            Use.values()[mark + 1],
            sized ? word.charAt(at + 1) - '0' : 0,
            sized ? List.of(word.substring(at + 2).split(",", -1)) : List.of());
      }
    }
    return new Parameter(word, Use.VALUE, 0, List.of());
  }
}
