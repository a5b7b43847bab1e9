package dev.khrogen.emit.java;

import com.palantir.javapoet.ClassName;
import java.net.URI;
import java.util.List;

/** A piece of Javadoc that is safe as it stands. Registry text gets in only through escaping. */
public final class Html {
  /** Nothing. */
  public static final Html EMPTY = new Html("");

  private final String source;

  Html(String source) {
    this.source = source;
  }

  /** Returns text that can end no comment and start no tag or Unicode escape. */
  public static Html text(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int previous = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
      int c = text.codePointAt(i);
      if (c == '<') {
        out.append("&lt;");
      } else if (c == '>') {
        out.append("&gt;");
      } else if (c == '&') {
        out.append("&amp;");
      }
      // A slash at the start could meet a star at the end of the piece before.
      else if (c == '@'
          || c == '\\'
          || (c == '/' && (i == 0 || previous == '*'))
          || (c == '*' && i == text.length() - 1)) {
        out.append("&#").append(c).append(';');
      } else if (c == '\n' || (c >= ' ' && c <= '~')) {
        out.append((char) c);
      } else if (Character.isISOControl(c)
          || Character.getType(c) == Character.SURROGATE
          || !Character.isDefined(c)) {
        out.append(' ');
      } else {
        out.append("&#").append(c).append(';');
      }
      previous = c;
    }
    return new Html(out.toString());
  }

  /** Returns text in a code font. */
  public static Html code(String text) {
    if (text.isBlank()) {
      return EMPTY;
    }
    return isPlainCode(text) ? new Html("{@code " + text + "}") : of("<code>%s</code>", text);
  }

  private static boolean isPlainCode(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '{' || c == '}' || c == '@' || c == '\\') {
        return false;
      }
    }
    return !text.contains("*/");
  }

  /** Returns a link to a web page. */
  public static Html link(URI address, Html label) {
    return new Html(
        "<a href=\"" + text(address.toASCIIString()).source + "\">" + label.source + "</a>");
  }

  /** Returns a link to a generated type in the same package. */
  public static Html link(ClassName type) {
    return new Html("{@link " + type.simpleName() + "}");
  }

  /** Returns a link to a member of a generated type, whose name is a Java name. */
  public static Html link(ClassName type, String member) {
    return new Html("{@link " + type.simpleName() + "#" + member + " " + member + "}");
  }

  /**
   * Fills each {@code %s} of a template, which must be a literal of the generator. An argument that
   * is no {@code Html} is escaped.
   */
  public static Html of(String template, Object... arguments) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int at = template.indexOf("%s", from);
      out.append(template, from, at)
          .append((argument instanceof Html html ? html : text(argument.toString())).source);
      from = at + 2;
    }
    return new Html(out.append(template, from, template.length()).toString());
  }

  /** Returns "a, b and c", or with another last word. */
  public static Html series(List<Html> items, String conjunction) {
    List<String> sources = items.stream().map(Html::source).toList();
    int last = sources.size() - 1;
    return last < 1
        ? new Html(String.join("", sources))
        : new Html(
            String.join(", ", sources.subList(0, last))
                + " "
                + conjunction
                + " "
                + sources.get(last));
  }

  /** Returns a series of names in a code font. */
  public static Html codeSeries(List<String> names, String conjunction) {
    return series(names.stream().map(Html::code).toList(), conjunction);
  }

  /** Returns this, followed by more. */
  public Html plus(Html more) {
    return new Html(source + more.source);
  }

  boolean isBlank() {
    return source.isBlank();
  }

  /** Returns the piece as it stands in a comment. */
  public String source() {
    return source;
  }
}
