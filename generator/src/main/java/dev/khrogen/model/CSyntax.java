package dev.khrogen.model;

import static java.util.stream.Collectors.joining;

/** Spells the declarations of a native API in C. The model's own spelling is that of Web IDL. */
public final class CSyntax {
  private CSyntax() {}

  /** Returns a text such as "const void *". */
  public static String of(TypeRef type) {
    return type.spelling()
        .replace(TypeRef.Builtin.UNDEFINED.spelling(), "void")
        .replace("unsigned_", "unsigned ");
  }

  /** Returns a prototype. */
  public static String of(Function function) {
    return (of(function.result())
            + " "
            + function.name()
            + function.parameters().stream()
                .map(p -> of(p.type()) + " " + p.name())
                .collect(joining(", ", "(", ");")))
        .replace("* ", "*");
  }

  /** Returns a macro. */
  public static String of(Constant constant) {
    return "#define " + constant.name() + " " + constant.value().spelling();
  }
}
