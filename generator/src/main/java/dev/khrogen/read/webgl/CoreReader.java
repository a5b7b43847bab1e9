package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.read.idl.IdlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads webgl.idl or webgl2.idl. */
final class CoreReader {
  private static final Pattern CONTEXT = Pattern.compile("WebGL(\\d?)RenderingContext\\w*");
  private static final Pattern DECLARES_CONTEXT =
      Pattern.compile("interface\\s+(?:mixin\\s+)?" + CONTEXT);

  /** A first line that is no comment and starts no definition. */
  private static final Pattern TITLE =
      Pattern.compile(
          "\\s*+(?!(?:interface|typedef|enum|dictionary|partial|callback|module)\\b)\\w[^;{\\n"
              + "]*+\\n");

  private CoreReader() {}

  /** Returns whether a text declares a rendering context, as only the core IDL does. */
  static boolean isCore(String text) {
    return DECLARES_CONTEXT.matcher(text).find();
  }

  /** Reads a text that {@link #isCore}. */
  static Core read(String text, Location start, Diagnostics diagnostics) throws InputException {
    int major = 0;
    Members context = Members.NONE;
    List<TypeDefinition> types = new ArrayList<>();
    Diagnostics found = new Diagnostics();
    Matcher title = TITLE.matcher(text);
    int first = title.lookingAt() ? title.end() : 0;
    if (first > 0) {
      diagnostics.warning(start, "text before the start of the IDL is ignored");
    }
    List<TypeDefinition> definitions =
        IdlParser.parse(
                new Markup.Text(text.substring(first), start.after(text.substring(0, first))),
                found)
            .asWritten();
    // Older editions use forms that were legal then.
    found.toList().stream()
        .filter(Diagnostic::isError)
        .forEach(error -> diagnostics.error(error.location(), error.message()));
    for (TypeDefinition definition : definitions) {
      Matcher m = CONTEXT.matcher(definition.name());
      if (m.matches() && definition instanceof TypeDefinition.Interface part) {
        major = Math.max(major, m.group(1).isEmpty() ? 1 : Integer.parseInt(m.group(1)));
        context = context.plus(part.members());
      } else {
        types.add(definition);
      }
    }
    if (major == 0) {
      String problem = "no rendering context can be read from this IDL";
      throw found.toList().stream()
          .filter(Diagnostic::isError)
          .reduce((earlier, later) -> later)
          .map(
              last ->
                  new InputException(
                      last.location(),
                      problem
                          + (text.stripTrailing().endsWith("};")
                              ? ""
                              : ", which seems to be cut off")
                          + ": "
                          + last.message()))
          .orElse(new InputException(start, problem));
    }
    Version version = new Version(major, 0);
    // The IDL shares members through mixins. In Java, a later context is one of the version before.
    List<String> parents =
        major > 1 ? List.of(Core.contextName(new Version(major - 1, 0))) : List.of();
    types.add(
        new TypeDefinition.Interface(
            Core.contextName(version),
            new Members(parents, List.of(), context.functions(), context.attributes()),
            start));
    return new Core(
        version,
        context.constants(),
        Core.EntryPoint.of(context.functions()),
        types,
        Behavior.NONE,
        start);
  }
}
