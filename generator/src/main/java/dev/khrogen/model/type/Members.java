package dev.khrogen.model.type;

import java.util.List;
import java.util.stream.Stream;

/** The body of an interface. */
public record Members(
    List<String> parents,
    List<Constant> constants,
    List<Function> functions,
    List<Field> attributes) {
  /** The body of an empty interface. */
  public static final Members NONE = new Members(List.of(), List.of(), List.of(), List.of());

  /** Copies the lists. */
  public Members {
    parents = parents.stream().distinct().toList();
    constants = List.copyOf(constants);
    functions = List.copyOf(functions);
    attributes = List.copyOf(attributes);
  }

  /** Returns these members, followed by those that a partial interface or a mixin adds. */
  public Members plus(Members other) {
    return new Members(
        concat(parents, other.parents),
        concat(constants, other.constants),
        concat(functions, other.functions),
        concat(attributes, other.attributes));
  }

  /** Returns every type that the members mention. */
  public Stream<TypeRef> typeRefs() {
    return Stream.<Stream<TypeRef>>of(
            parents.stream().map(TypeRef.Named::new),
            constants.stream().map(Constant::type),
            functions.stream().flatMap(Function::typeRefs),
            attributes.stream().map(Field::type))
        .flatMap(refs -> refs);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
