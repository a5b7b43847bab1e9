package dev.khrogen.model.type;

import static java.util.stream.Collectors.joining;

/** Spells the declarations of a native API in C. The model's own spelling is that of Web IDL. */
public final class CSyntax {
  /** Starts the one-word name that the model has for a type such as unsigned int. */
  public static final String UNSIGNED = "unsigned_";

  private CSyntax() {}

  /** Returns a text such as "const GLchar *const *". */
  public static String of(TypeRef type) {
    if (type instanceof TypeRef.Pointer pointer) {
      String target = of(pointer.target());
      String qualifier = pointer.isConst() ? "const " : "";
      return pointer.target() instanceof TypeRef.Pointer
          ? target + qualifier + "*"
          : qualifier + target + " *";
    }
    if (type instanceof TypeRef.Named named && named.name().startsWith(UNSIGNED)) {
      return "unsigned " + named.name().substring(UNSIGNED.length());
    }
    return type == TypeRef.Builtin.UNDEFINED ? "void" : type.spelling();
  }

  /** Returns a prototype. */
  public static String of(Function function) {
    return declare(function.result(), function.name()) + parameters(function);
  }

  /** Returns the typedef of a function pointer. */
  public static String of(TypeDefinition.Callback callback) {
    Function function = callback.signature();
    return "typedef "
        + declare(function.result(), "(*" + function.name() + ")")
        + parameters(function);
  }

  /** Returns a macro. */
  public static String of(Constant constant) {
    return "#define " + constant.name() + " " + constant.value().spelling();
  }

  private static String declare(TypeRef type, String name) {
    return of(type) + (type instanceof TypeRef.Pointer ? "" : " ") + name;
  }

  private static String parameters(Function function) {
    return function.parameters().isEmpty()
        ? "(void);"
        : function.parameters().stream()
            .map(parameter -> declare(parameter.type(), parameter.name()))
            .collect(joining(", ", "(", ");"));
  }
}
