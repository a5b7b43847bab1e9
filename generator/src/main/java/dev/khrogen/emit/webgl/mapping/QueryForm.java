package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeRef;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A form of a query that returns one Java type, such as getParameterAsInt.
 *
 * @param label what follows "As" in its name
 * @param converter the method of JsValues; empty for an object, which needs only a cast
 * @param kind what JsValues calls the JavaScript values that it takes
 * @param detail the numbers, the elements or the class that such a value must have; empty for any
 */
public record QueryForm(String label, TypeName type, String converter, String kind, String detail) {
  private static final QueryForm INT = number("Int", TypeName.INT, "an integer");
  private static final QueryForm LONG = number("Long", TypeName.LONG, "an integer");
  private static final QueryForm FLOAT = number("Float", TypeName.FLOAT, "");
  private static final QueryForm DOUBLE = number("Double", TypeName.DOUBLE, "");
  private static final QueryForm BOOLEAN =
      new QueryForm("Boolean", TypeName.BOOLEAN, "toBoolean", "a boolean", "");
  private static final QueryForm STRING =
      new QueryForm("String", ClassName.get(String.class), "toText", "a string", "");

  private static QueryForm number(String label, TypeName type, String detail) {
    return new QueryForm(label, type, "to" + label, "a number", detail);
  }

  /** Returns the forms of a function, given what is known of its results. */
  public static List<QueryForm> of(Function function, List<Behavior> facts, JavaTypes types) {
    TypeRef declared = types.table().resolve(function.result());
    if (types.binding().isEmpty()
        || (declared != TypeRef.Builtin.ANY && !(declared instanceof TypeRef.Named))) {
      return List.of();
    }
    List<TypeRef> results =
        facts.stream()
            .flatMap(behavior -> behavior.tokenUses().stream())
            .filter(use -> use.function().equals(function.name()))
            .flatMap(use -> use.results().values().stream())
            .distinct()
            .toList();
    if (results.isEmpty() && declared == TypeRef.Builtin.ANY) {
      return List.of(
          INT, LONG, FLOAT, BOOLEAN, STRING, INT.array(), FLOAT.array(), BOOLEAN.array());
    }
    return results.stream()
        .filter(result -> !types.table().resolve(result).equals(declared))
        .flatMap(result -> of(result, types).stream())
        .distinct()
        .sorted(Comparator.comparing(QueryForm::label))
        .toList();
  }

  /** Returns the forms that give a result of some type without loss. */
  public static List<QueryForm> of(TypeRef result, JavaTypes types) {
    // An unsigned number may need 33 bits as a signed one, but a constant never does.
    boolean constant = List.of("GLenum", "GLbitfield").contains(result.spelling());
    return types.table().alternatives(result).stream()
        .flatMap(type -> forms(type, constant, types))
        .distinct()
        .toList();
  }

  private static Stream<QueryForm> forms(TypeRef type, boolean constant, JavaTypes types) {
    if (type instanceof TypeRef.Sequence sequence) {
      return of(sequence.element(), types).stream()
          .filter(List.of(INT, FLOAT, BOOLEAN)::contains)
          .map(QueryForm::array);
    }
    if (type instanceof TypeRef.Named named && types.has(named.name())) {
      ClassName name = types.name(named.name());
      return Stream.of(
          name.equals(STRING.type)
              ? STRING
              : new QueryForm(
                  JavaNames.camelCase(named.name()), name, "", "an object", named.name()));
    }
    return type instanceof TypeRef.Builtin builtin
        ? scalarForms(builtin, constant)
        : Stream.empty();
  }

  private static Stream<QueryForm> scalarForms(TypeRef.Builtin builtin, boolean constant) {
    return switch (builtin) {
      case BOOLEAN -> Stream.of(BOOLEAN);
      case FLOAT, UNRESTRICTED_FLOAT -> Stream.of(FLOAT);
      case DOUBLE, UNRESTRICTED_DOUBLE -> Stream.of(DOUBLE);
      case UNSIGNED_LONG -> constant ? Stream.of(INT) : Stream.of(INT, LONG);
      case LONG_LONG, UNSIGNED_LONG_LONG -> Stream.of(LONG);
      case INT32_ARRAY, UINT32_ARRAY -> Stream.of(INT.array());
      case FLOAT32_ARRAY -> Stream.of(FLOAT.array());
      case DOM_STRING, USV_STRING, BYTE_STRING -> Stream.of(STRING);
      default -> builtin.integerBits() > 0 ? Stream.of(INT) : Stream.empty();
    };
  }

  /** Returns the name of this form of a function. */
  public String method(String function) {
    return JavaNames.method(function + "As" + label);
  }

  /** Returns what the form gives for JavaScript's null. */
  public String forNull() {
    if (!type.isPrimitive()) {
      return "null";
    }
    return type.equals(TypeName.BOOLEAN) ? "false" : "0";
  }

  private QueryForm array() {
    String elements = equals(INT) ? "integers" : type + "s";
    return new QueryForm(
        label + "Array", ArrayTypeName.of(type), converter + "s", "an array", elements);
  }
}
