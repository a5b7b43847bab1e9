package dev.khrogen.emit.c;

import dev.khrogen.emit.java.Javadoc;
import org.jspecify.annotations.Nullable;

/**
 * Lays out what a template has written, so that templates need not care for white space: it indents
 * by the braces, breaks long lines, drops needless empty ones, and adds the imports.
 */
final class SourceLayout {
  private static final int WIDTH = 100;
  private static final int INDENT = 2;
  private static final int CONTINUATION = 4;
  private static final String SPACES = " ".repeat(WIDTH);

  private final StringBuilder text;
  private final Imports imports = new Imports();
  private int depth;
  private boolean atBlockStart = true;
  private boolean afterEmptyLine;

  /** Whether the last line left a statement unfinished. */
  private boolean continues;

  /** Whether the lines are the elements of an array, or the constants of an enum. */
  private boolean inTable;

  private SourceLayout(String rendered) {
    text = new StringBuilder(rendered.length() + rendered.length() / 8);
    for (int from = 0; from < rendered.length(); ) {
      int end = rendered.indexOf('\n', from);
      end = end < 0 ? rendered.length() : end;
      add(rendered.substring(from, end).trim());
      from = end + 1;
    }
  }

  /** Returns a whole source. */
  static String file(String packageName, String rendered) {
    SourceLayout layout = new SourceLayout(rendered);
    return "package " + packageName + ";\n\n" + layout.imports.declarations() + layout.text;
  }

  /** Returns the types alone. */
  static String fragment(String rendered) {
    return new SourceLayout(rendered).text.toString();
  }

  private void add(String line) {
    if (line.isEmpty()) {
      afterEmptyLine = true;
      return;
    }
    char first = line.charAt(0);
    char last = line.charAt(line.length() - 1);
    if (afterEmptyLine && !atBlockStart && first != '}') {
      text.append('\n');
    }
    afterEmptyLine = false;
    atBlockStart = false;
    if (first == '*' || first == '/') {
      comment(line);
      return;
    }
    depth -= first == '}' ? 1 : 0;
    imports.scan(line);
    code(line, depth * INDENT + (continues ? CONTINUATION : 0));
    atBlockStart = last == '{';
    depth += atBlockStart ? 1 : 0;
    inTable =
        atBlockStart ? line.endsWith("= {") || line.contains(" enum ") : inTable && last != ';';
    continues =
        !(inTable
            || atBlockStart
            || last == ';'
            || last == '}'
            || first == '@'
            || line.contains("; //"));
  }

  private void comment(String line) {
    int indent = depth * INDENT;
    if (indent + line.length() <= WIDTH || !line.startsWith("/** ")) {
      line(indent + (line.charAt(0) == '*' ? 1 : 0), line);
      return;
    }
    line(indent, "/**");
    Javadoc.wrap(line.substring("/** ".length(), line.length() - " */".length()), "")
        .lines()
        .forEach(part -> line(indent, " * " + part));
    line(indent, " */");
  }

  private void code(String line, int indent) {
    String rest = line;
    int lead = indent;
    while (lead + rest.length() > WIDTH) {
      Break next = Break.in(rest, WIDTH - lead);
      if (next == null) {
        break;
      }
      line(lead, rest.substring(0, next.space) + (next.inString ? "\"" : ""));
      rest = next.inString ? "+ \"" + rest.substring(next.space) : rest.substring(next.space + 1);
      lead = indent + CONTINUATION;
    }
    line(lead, rest);
  }

  private void line(int indent, String line) {
    text.append(SPACES, 0, indent).append(line).append('\n');
  }

  /** A space at which a line can be broken. */
  private record Break(int space, boolean inString) {
    /**
     * Returns the one that fits inside the fewest parentheses, and of those the last. One in a
     * string comes only after these, and one that does not fit only if there is no other.
     */
    static @Nullable Break in(String line, int room) {
      Break best = null;
      int least = Integer.MAX_VALUE;
      int depth = 0;
      int quote = -1;
      for (int at = 0; at < line.length() - 2 && (at < room - 1 || best == null); at++) {
        char c = line.charAt(at);
        int cost = Integer.MAX_VALUE;
        if (c == '\\') {
          at++;
        } else if (c == '"') {
          quote = quote < 0 ? at : -1;
        } else if (quote >= 0) {
          cost = c == ' ' && at > quote + 1 ? 2 * WIDTH : cost;
        } else if (c == '(' || c == ')') {
          depth += c == '(' ? 1 : -1;
        } else if (c == ' ') {
          cost = cost(line, at, depth);
        }
        if (cost <= least && cost < Integer.MAX_VALUE) {
          least = cost;
          best = new Break(at, quote >= 0);
        }
      }
      return best;
    }

    private static int cost(String line, int space, int depth) {
      if (line.startsWith(",", space - 1)
          || line.startsWith("&&", space + 1)
          || line.startsWith("||", space + 1)
          || line.startsWith("implements ", space + 1)) {
        return depth;
      }
      return line.startsWith(" =", space - 2) ? WIDTH : Integer.MAX_VALUE;
    }
  }
}
