package dev.khrogen.emit.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a flat type straight to text. All of gl.xml has about 25,000 members, for which JavaPoet
 * takes longer than the rest of a run. Names must come from {@link JavaNames}, strings from {@link
 * #quote} and comments from {@link Javadoc}, and the package must have claimed each imported name.
 */
public final class JavaText {
  private static final int WIDTH = 100;

  private final String packageName;
  private final boolean outline;
  private final Set<String> imports = new TreeSet<>();
  private final StringBuilder text = new StringBuilder();
  private String indent = "";
  private boolean blockStart = true;

  /** Starts a type, which as an outline has no comments, no empty lines and no imports. */
  JavaText(String packageName, boolean outline) {
    this.packageName = packageName;
    this.outline = outline;
  }

  /** Returns a string literal. */
  public static String quote(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        return CodeBlock.of("$S", value).toString();
      }
    }
    return '"' + value + '"';
  }

  /** Returns the short name of a primitive, a class or an array, and imports what it needs. */
  public String type(TypeName type) {
    String annotations =
        type.isAnnotated() ? "@" + type(type.annotations().get(0).type()) + " " : "";
    if (type instanceof ArrayTypeName array) {
      return type(array.componentType()) + (annotations.isEmpty() ? "" : " " + annotations) + "[]";
    }
    if (!(type instanceof ClassName name)) {
      return type.toString();
    }
    if (!name.packageName().equals(packageName) && !name.packageName().equals("java.lang")) {
      imports.add(name.canonicalName());
    }
    return annotations.isEmpty() ? name.simpleName() : annotations + name.simpleName();
  }

  /** Returns whether members that are not public, and comments, are wanted. */
  public boolean isWhole() {
    return !outline;
  }

  /** Starts a member with its comment. */
  public JavaText member(Javadoc doc) {
    member();
    if (!outline) {
      String comment = doc.text();
      if (comment.indexOf('\n') == comment.length() - 1 && comment.length() < WIDTH - 10) {
        text.append(indent).append("/** ").append(comment, 0, comment.length() - 1).append(" */\n");
        return this;
      }
      text.append(indent).append("/**\n");
      for (int from = 0, end = comment.indexOf('\n');
          end >= 0;
          from = end + 1, end = comment.indexOf('\n', from)) {
        text.append(indent)
            .append(end == from ? " *" : " * ")
            .append(comment.substring(from, end + 1));
      }
      text.append(indent).append(" */\n");
    }
    return this;
  }

  /** Starts a member without a comment. */
  public JavaText member() {
    if (!blockStart && !outline) {
      text.append('\n');
    }
    return this;
  }

  /** Adds a line, which is broken after commas if it is long. */
  public JavaText line(String code) {
    int from = 0;
    String lead = indent;
    while (lead.length() + code.length() - from > WIDTH) {
      int comma = code.lastIndexOf(", ", from + WIDTH - lead.length() - 1);
      comma = comma > from ? comma : code.indexOf(", ", from);
      if (comma < 0 || isInString(code, comma)) {
        break;
      }
      text.append(lead).append(code.substring(from, comma + 1)).append('\n');
      from = comma + 2;
      lead = indent + "    ";
    }
    text.append(lead).append(code.substring(from)).append('\n');
    blockStart = false;
    return this;
  }

  /** Adds a line that opens a block. */
  public JavaText open(String head) {
    line(head + " {");
    indent += "  ";
    blockStart = true;
    return this;
  }

  /** Closes a block and opens its next part, such as a catch clause. */
  public JavaText next(String head) {
    indent = indent.substring(2);
    return open("} " + head);
  }

  /** Closes a block. */
  public JavaText close() {
    indent = indent.substring(2);
    return line("}");
  }

  String source() {
    if (outline) {
      return text.toString();
    }
    StringBuilder head = new StringBuilder("package " + packageName + ";\n\n");
    imports.forEach(name -> head.append("import ").append(name).append(";\n"));
    return head.append(imports.isEmpty() ? "" : "\n").append(text).toString();
  }

  private static boolean isInString(String code, int at) {
    boolean inside = false;
    for (int quote = code.indexOf('"');
        quote >= 0 && quote < at;
        quote = code.indexOf('"', quote + 1)) {
      inside = !inside;
    }
    return inside || code.indexOf('\\') >= 0;
  }
}
