package dev.khrogen.model.type;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A named type. */
public sealed interface TypeDefinition {
  /** Returns the name that declarations refer to. */
  String name();

  /** Returns where it is declared. */
  Location location();

  /** Returns every type that the definition mentions. */
  Stream<TypeRef> typeRefs();

  /** Returns the names of the types that it inherits from. */
  default List<String> parents() {
    return List.of();
  }

  /** Returns the head of the declaration, as a specification would have it. */
  String declaration();

  /**
   * Returns the type that two definitions of one name make together, or nothing where they
   * contradict each other. Interfaces and dictionaries add up; anything else must be the same.
   */
  default Optional<TypeDefinition> plus(TypeDefinition other) {
    return other instanceof Opaque || declaration().equals(other.declaration())
        ? Optional.of(this)
        : Optional.empty();
  }

  private static String inheritance(List<String> parents) {
    return parents.isEmpty() ? "" : " : " + String.join(", ", parents);
  }

  /** Another name for a type. */
  record Typedef(String name, TypeRef type, Location location) implements TypeDefinition {
    @Override
    public Stream<TypeRef> typeRefs() {
      return Stream.of(type);
    }

    @Override
    public String declaration() {
      return "typedef " + type.spelling() + " " + name + ";";
    }
  }

  /** A type of object. */
  record Interface(String name, Members members, Location location) implements TypeDefinition {
    @Override
    public Stream<TypeRef> typeRefs() {
      return members.typeRefs();
    }

    @Override
    public List<String> parents() {
      return members.parents();
    }

    @Override
    public String declaration() {
      return "interface " + name + inheritance(parents());
    }

    @Override
    public Optional<TypeDefinition> plus(TypeDefinition other) {
      return other instanceof Interface more
          ? Optional.of(new Interface(name, members.plus(more.members), location))
          : TypeDefinition.super.plus(other);
    }
  }

  /** A bag of named values. */
  record Dictionary(String name, Optional<String> parent, List<Field> fields, Location location)
      implements TypeDefinition {
    /** Copies the list. */
    public Dictionary {
      fields = List.copyOf(fields);
    }

    @Override
    public Stream<TypeRef> typeRefs() {
      return Stream.concat(
          parent.stream().map(TypeRef.Named::new), fields.stream().map(Field::type));
    }

    @Override
    public List<String> parents() {
      return parent.stream().toList();
    }

    @Override
    public String declaration() {
      return "dictionary " + name + inheritance(parents());
    }

    @Override
    public Optional<TypeDefinition> plus(TypeDefinition other) {
      return other instanceof Dictionary more
          ? Optional.of(
              new Dictionary(
                  name, parent.or(more::parent), Members.concat(fields, more.fields), location))
          : TypeDefinition.super.plus(other);
    }
  }

  /** One of a fixed set of strings. */
  record Enumeration(String name, List<String> values, Location location)
      implements TypeDefinition {
    /** Copies the list. */
    public Enumeration {
      values = values.stream().distinct().toList();
    }

    @Override
    public Stream<TypeRef> typeRefs() {
      return Stream.empty();
    }

    @Override
    public String declaration() {
      return "enum " + name + values.stream().collect(joining("\", \"", " { \"", "\" };"));
    }
  }

  /** A function that the caller supplies. */
  record Callback(Function signature) implements TypeDefinition {
    @Override
    public String name() {
      return signature.name();
    }

    @Override
    public Location location() {
      return signature.location();
    }

    @Override
    public Stream<TypeRef> typeRefs() {
      return signature.typeRefs();
    }

    @Override
    public String declaration() {
      return "callback "
          + name()
          + " = "
          + signature.result().spelling()
          + " "
          + signature.parameterList()
          + ";";
    }
  }

  /** A type that is defined outside the registry, such as HTMLVideoElement. */
  record Opaque(String name, Location location) implements TypeDefinition {
    @Override
    public Stream<TypeRef> typeRefs() {
      return Stream.empty();
    }

    @Override
    public String declaration() {
      return "interface " + name;
    }

    @Override
    public Optional<TypeDefinition> plus(TypeDefinition other) {
      return Optional.of(other);
    }
  }
}
