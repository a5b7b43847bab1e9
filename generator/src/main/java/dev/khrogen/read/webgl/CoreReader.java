package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Markup;
import dev.khrogen.model.Members;
import dev.khrogen.model.TypeDefinition;
import dev.khrogen.model.Version;
import dev.khrogen.read.idl.IdlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads webgl.idl or webgl2.idl. */
public final class CoreReader {
  private static final Pattern CONTEXT = Pattern.compile("WebGL(\\d?)RenderingContext\\w*");
  private static final Pattern DECLARES_CONTEXT =
      Pattern.compile("interface\\s+(?:mixin\\s+)?" + CONTEXT);

  private CoreReader() {}

  /** Returns whether a text declares a rendering context, as only the core IDL does. */
  public static boolean isCore(String text) {
    return DECLARES_CONTEXT.matcher(text).find();
  }

  /** Reads a text that {@link #isCore}. */
  public static Core read(String text, Location start, Diagnostics diagnostics)
      throws InputException {
    int major = 0;
    Members context = Members.NONE;
    List<TypeDefinition> types = new ArrayList<>();
    Diagnostics found = new Diagnostics();
    List<TypeDefinition> definitions =
        IdlParser.parse(new Markup.Text(text, start), found).asWritten();
    // Older editions use forms that were legal then, in parts that are never generated.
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
      throw new InputException(start, "no rendering context can be read from this IDL");
    }
    return new Core(
        new Version(major, 0),
        context.constants(),
        Core.EntryPoint.of(context.functions()),
        types,
        start);
  }
}
