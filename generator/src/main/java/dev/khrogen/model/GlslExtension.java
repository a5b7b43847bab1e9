package dev.khrogen.model;

import java.util.List;

/** What an extension adds to the shading language, under the name that shaders enable. */
public record GlslExtension(
    String name, List<String> aliases, List<String> stages, List<Builtin> builtins) {
  /** What sort of thing a built-in is. */
  public enum Kind {
    FUNCTION,
    INPUT,
    OUTPUT,
    UNIFORM,
    CONSTANT,
    TYPE
  }

  /**
   * A new built-in.
   *
   * @param type its GLSL type, or a function's result; empty for a new type
   */
  public record Builtin(Kind kind, String name, String type, List<String> parameterTypes) {
    /** Copies the list. */
    public Builtin {
      parameterTypes = List.copyOf(parameterTypes);
    }

    /** Returns the declaration as GLSL would have it. */
    public String declaration() {
      String declared = (type + " " + name).strip();
      return switch (kind) {
        case FUNCTION -> declared + "(" + String.join(", ", parameterTypes) + ")";
        case INPUT -> "in " + declared;
        case OUTPUT -> "out " + declared;
        case UNIFORM -> "uniform " + declared;
        case CONSTANT -> "const " + declared;
        case TYPE -> declared;
      };
    }
  }

  /** Copies the lists. */
  public GlslExtension {
    aliases = List.copyOf(aliases);
    stages = List.copyOf(stages);
    builtins = List.copyOf(builtins);
  }
}
