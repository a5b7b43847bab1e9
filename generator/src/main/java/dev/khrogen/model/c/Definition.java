package dev.khrogen.model.c;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the name of a type stands for. */
public sealed interface Definition {
  /** Returns the name in the registry. */
  String name();

  /** Returns the definition in C, which takes several lines for a struct. */
  String declaration();

  /** Returns the names of the types that it mentions. */
  default Stream<String> uses() {
    return Stream.empty();
  }

  /** A number of the platform. */
  record Scalar(String name, Primitive primitive) implements Definition {
    @Override
    public String declaration() {
      return name;
    }
  }

  /** A name for a type. For flags, {@code bits} names the enumeration of their values. */
  record Typedef(String name, CType type, Optional<String> bits) implements Definition {
    @Override
    public String declaration() {
      return "typedef " + type.declare(name) + ";";
    }

    @Override
    public Stream<String> uses() {
      return Stream.concat(bits.stream(), Stream.of(type.baseName()));
    }
  }

  /** The name that a type had before it was promoted. No declaration of the model uses it. */
  record Alias(String name, String target) implements Definition {
    @Override
    public String declaration() {
      return "typedef " + target + " " + name + ";";
    }

    @Override
    public Stream<String> uses() {
      return Stream.of(target);
    }
  }

  /** Named values, of which {@code own} are those that no version or extension adds. */
  record Enumeration(String name, boolean flags, Primitive primitive, List<String> own)
      implements Definition {
    /** Copies the list. */
    public Enumeration {
      own = List.copyOf(own);
    }

    @Override
    public String declaration() {
      return "enum " + name + ";";
    }
  }

  /** An object of the driver. */
  record Handle(String name, Optional<String> parent, String declaration) implements Definition {}

  /**
   * A member in its place.
   *
   * @param shift of a bit field inside the integer at the offset
   * @param fixed the constant that it must hold
   */
  record Member(Declaration declared, int offset, int shift, Optional<String> fixed) {}

  /**
   * A struct or a union.
   *
   * @param extended those that it may follow in a chain
   * @param parent the struct that it starts with, and may be passed as
   */
  record Struct(
      String name,
      boolean union,
      List<Member> members,
      List<String> extended,
      Optional<String> parent,
      int size,
      int alignment)
      implements Definition {
    /** Copies the lists. */
    public Struct {
      members = List.copyOf(members);
      extended = List.copyOf(extended);
    }

    /** Returns "struct" or "union". */
    public String keyword() {
      return union ? "union" : "struct";
    }

    @Override
    public String declaration() {
      return members.stream()
          .map(member -> "  " + member.declared.spelling() + ";\n")
          .collect(joining("", keyword() + " " + name + " {\n", "};"));
    }

    @Override
    public Stream<String> uses() {
      return Stream.concat(
          parent.stream(), members.stream().map(member -> member.declared.type().baseName()));
    }
  }

  /** A function pointer. */
  record Callback(Command signature) implements Definition {
    @Override
    public String name() {
      return signature.name();
    }

    @Override
    public String declaration() {
      return "typedef "
          + signature.result().declare("(*" + name() + ")")
          + signature.parameterList();
    }

    @Override
    public Stream<String> uses() {
      return signature.types().map(CType::baseName);
    }
  }

  /** A type to which one can only point. */
  record Opaque(String name) implements Definition {
    @Override
    public String declaration() {
      return "struct " + name + ";";
    }
  }
}
