package dev.khrogen.model.c;

import java.util.Optional;

/** Says what types are, given their definitions. */
public interface TypeLookup {
  /** A chain of typedefs that is longer runs in a circle. */
  int MAX_TYPEDEFS = 32;

  /** Returns a type by its name; one that is unknown is opaque. */
  Definition definition(String name);

  /** Returns a type without its outer typedefs. */
  default CType resolve(CType type) {
    CType resolved = type;
    for (int steps = 0;
        steps < MAX_TYPEDEFS
            && resolved instanceof CType.Named named
            && definition(named.name()) instanceof Definition.Typedef typedef;
        steps++) {
      resolved = typedef.type();
    }
    return resolved;
  }

  /** Returns what a type is in the end, unless that is a pointer or an array. */
  default Optional<Definition> meaning(CType type) {
    return resolve(type) instanceof CType.Named named
        ? Optional.of(definition(named.name()))
        : Optional.empty();
  }

  /** Returns the scalar that a type is, if it is a number, an enumeration or void. */
  default Optional<Primitive> primitive(CType type) {
    Definition meaning = meaning(type).orElse(null);
    if (meaning instanceof Definition.Enumeration enumeration) {
      return Optional.of(enumeration.primitive());
    }
    return meaning instanceof Definition.Scalar scalar
        ? Optional.of(scalar.primitive())
        : Optional.empty();
  }

  /** Returns whether a type has no value. */
  default boolean isVoid(CType type) {
    return primitive(type).orElse(null) == Primitive.VOID;
  }

  /** Returns the bytes of a value; 0 if they are unknown. */
  default long size(CType type) {
    if (resolve(type) instanceof CType.Array array) {
      return array.length() * size(array.element());
    }
    return meaning(type).orElse(null) instanceof Definition.Struct struct
        ? struct.size()
        : alignment(type);
  }

  /** Returns the alignment of a value; 0 if it is unknown. */
  default int alignment(CType type) {
    CType resolved = resolve(type);
    if (resolved instanceof CType.Array array) {
      return alignment(array.element());
    }
    Definition meaning = meaning(resolved).orElse(null);
    if (meaning instanceof Definition.Struct struct) {
      return struct.alignment();
    }
    boolean isAddress =
        resolved instanceof CType.Pointer
            || meaning instanceof Definition.Handle
            || meaning instanceof Definition.Callback;
    return isAddress ? Long.BYTES : primitive(resolved).map(Primitive::bytes).orElse(0);
  }
}
