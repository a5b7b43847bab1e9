package dev.khrogen.emit.java;

import com.palantir.javapoet.CodeBlock;
import dev.khrogen.model.prose.Markup;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Builds one doc comment, in lines of a readable length. */
public final class Javadoc {
  private static final int WIDTH = 92;

  private final StringBuilder body = new StringBuilder();
  private final StringBuilder tags = new StringBuilder();

  /** Starts an empty comment. */
  public Javadoc() {}

  /** Starts a comment with its summary; the arguments are those of {@link Html#of}. */
  public static Javadoc of(String template, Object... arguments) {
    return new Javadoc().paragraph(template, arguments);
  }

  /** Adds a paragraph; the arguments are those of {@link Html#of}. */
  public Javadoc paragraph(String template, Object... arguments) {
    Html html = Html.of(template, arguments);
    String lead = body.isEmpty() ? "" : "<p>";
    return html.isBlank() ? this : block(wrap(lead + html.source().strip(), ""));
  }

  /** Adds preformatted text. */
  public Javadoc pre(String text) {
    return text.isBlank() ? this : block("<pre>\n" + Html.text(text).source() + "\n</pre>\n");
  }

  /** Adds a declaration, which is the summary if nothing has been said. */
  public Javadoc declaration(String text) {
    return body.isEmpty()
        ? paragraph("%s", Html.code(Markup.oneLine(text).replace("( ", "(")))
        : pre(text);
  }

  /** Adds a heading and a list, unless there are no items. */
  public Javadoc list(String heading, List<Html> items) {
    return items.isEmpty()
        ? this
        : paragraph("%s", heading).items(items.stream().map(item -> of("%s", item)).toList());
  }

  /** Adds a heading and a list of a specification's passages, unless there are none. */
  public Javadoc passages(String heading, List<? extends Markup> passages, Optional<URI> page) {
    List<Javadoc> items =
        passages.stream()
            .map(passage -> new Javadoc().prose(passage, page))
            .filter(item -> !item.isEmpty())
            .toList();
    return items.isEmpty() ? this : paragraph("%s", heading).items(items);
  }

  /** Adds a specification's text, whose relative links start from {@code page}. */
  public Javadoc prose(Markup markup, Optional<URI> page) {
    new ProseRenderer(this, page).render(markup);
    return this;
  }

  /** Adds a param tag. */
  public Javadoc param(String name, String template, Object... arguments) {
    return tag("@param " + name, Html.of(template, arguments));
  }

  /** Adds a return tag. */
  public Javadoc returns(String template, Object... arguments) {
    return tag("@return", Html.of(template, arguments));
  }

  /** Adds a throws tag. */
  public Javadoc throwsIf(Class<? extends Throwable> type, String template, Object... arguments) {
    return tag("@throws " + type.getSimpleName(), Html.of(template, arguments));
  }

  /** Adds a throws tag for a class of the generated package. */
  public Javadoc throwsIf(String simpleName, String condition) {
    return tag("@throws " + simpleName, Html.text(condition));
  }

  /** Adds a deprecated tag. */
  public Javadoc deprecated(String advice) {
    return tag("@deprecated", Html.text(advice));
  }

  /** Adds a link to a specification, if its address is known. */
  public Javadoc see(Optional<URI> address, String label) {
    address.ifPresent(
        uri -> tags.append("@see ").append(Html.link(uri, Html.text(label)).source()).append('\n'));
    return this;
  }

  /** Returns the comment. It is an argument, so that no dollar sign in it has a meaning. */
  public CodeBlock build() {
    return CodeBlock.of("$L", text());
  }

  /** Returns the comment with its stars, and without a line break at its end. */
  public String comment() {
    String text = text();
    String lines = text.substring(0, text.length() - 1);
    return lines.indexOf('\n') < 0
        ? "/** " + lines + " */"
        : "/**\n* " + lines.replace("\n", "\n* ") + "\n*/";
  }

  private String text() {
    return body + (tags.isEmpty() ? "" : "\n" + tags);
  }

  boolean isEmpty() {
    return body.isEmpty();
  }

  Javadoc items(List<Javadoc> items) {
    StringBuilder list = new StringBuilder();
    for (Javadoc item : items) {
      if (!item.isEmpty()) {
        list.append("<li>").append(item.body);
      }
    }
    return list.isEmpty() ? this : block("<ul>\n" + list + "</ul>\n");
  }

  Javadoc block(String lines) {
    body.append(body.isEmpty() ? "" : "\n").append(lines);
    return this;
  }

  private Javadoc tag(String tag, Html text) {
    tags.append(wrap(tag + " " + text.source(), "    "));
    return this;
  }

  /** Breaks a text into lines, and indents all but the first. */
  public static String wrap(String text, String indent) {
    if (text.length() <= WIDTH
        && text.indexOf('\n') < 0
        && !text.contains("  ")
        && !text.startsWith(" ")
        && !text.endsWith(" ")) {
      return text + "\n";
    }
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    boolean glued = true;
    for (String word : text.replace('\n', ' ').split(" ", -1)) {
      if (word.isEmpty()) {
        continue;
      }
      boolean opensTag = word.endsWith("{@code") || word.endsWith("{@link") || word.endsWith("<a");
      int needed = word.length() + (opensTag ? 20 : 1);
      if (!glued && out.length() - lineStart + needed > WIDTH && !word.startsWith("*")) {
        lineStart = out.length() + 1;
        out.append('\n').append(indent);
      } else if (!out.isEmpty()) {
        out.append(' ');
      }
      out.append(word);
      glued = opensTag;
    }
    return out.append('\n').toString();
  }
}
